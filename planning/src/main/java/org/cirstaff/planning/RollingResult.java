package org.cirstaff.planning;

import java.time.ZonedDateTime;
import java.util.List;

/** A back-test whose plans were made afresh as the data came in. Not for implementing: later releases add methods. */
public interface RollingResult extends BacktestResult {
    /** How early the levels were set. */
    Lead lead();

    /** The exact plan's level at this moment of the replayed time; 0 where it has no row. */
    long servers(ZonedDateTime at);

    /** The same for Erlang's plan, on the same forecast. */
    long erlangServers(ZonedDateTime at);

    /** How near the forecasts came to the counts. */
    ForecastAccuracy accuracy();

    /** What the forecaster had learnt and left out by the last origin, a sentence each. */
    List<String> forecastNotes();
}

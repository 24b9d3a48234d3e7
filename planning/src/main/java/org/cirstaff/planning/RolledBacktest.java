package org.cirstaff.planning;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import org.cirstaff.planning.internal.LevelTimeline;

/** A replay, with the rolling plans and forecasts that it tried. */
record RolledBacktest(
        BacktestResult replay,
        Lead lead,
        LevelTimeline erlangLevels,
        LevelTimeline exactLevels,
        ForecastAccuracy accuracy,
        List<String> forecastNotes)
        implements RollingResult {
    @Override
    public long servers(ZonedDateTime at) {
        return exactLevels.at(at);
    }

    @Override
    public long erlangServers(ZonedDateTime at) {
        return erlangLevels.at(at);
    }

    @Override
    public Planner planner() {
        return replay.planner();
    }

    @Override
    public List<LocalDate> days() {
        return replay.days();
    }

    @Override
    public List<LocalTime> times() {
        return replay.times();
    }

    @Override
    public long calls() {
        return replay.calls();
    }

    @Override
    public int replications() {
        return replay.replications();
    }

    @Override
    public Delivery erlang() {
        return replay.erlang();
    }

    @Override
    public Delivery exact() {
        return replay.exact();
    }
}

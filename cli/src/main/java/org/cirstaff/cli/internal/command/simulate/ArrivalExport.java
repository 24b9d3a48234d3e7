package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.solver.Progress;

/** Arrivals without a queue, written row by row as they are drawn. The counts are those of the first path. */
record ArrivalExport(Arrivals arrivals, long seed, HorizonIntervals intervals) {
    private static final LocalDateTime END_OF_STAMPS = LocalDateTime.of(10_000, 1, 1, 0, 0);
    private static final OutputColumn ARRIVALS = OutputColumn.number("arrivals");

    private interface IntervalRow {
        String[] cells(int replication, double start, double rate, long count);
    }

    DetailTable paths(int replications) {
        if (replications * intervals.count() > HorizonIntervals.MOST_ROWS) {
            throw new UsageException(
                    "the paths would have more than the limit of " + HorizonIntervals.MOST_ROWS + " rows");
        }
        List<OutputColumn> columns = List.of(
                OutputColumn.number("replication"), OutputColumn.number("time"), OutputColumn.number("rate"), ARRIVALS);
        IntervalRow row = (replication, start, rate, count) -> new String[] {
            Integer.toString(replication + 1),
            Precision.FULL.value(start),
            Precision.FULL.value(rate),
            Long.toString(count)
        };
        return (format, out) -> write(replications, row, format, columns, out);
    }

    /** Stamps count whole seconds from the start, on a clock with no daylight saving, so they never drift or repeat. */
    DetailTable counts(LocalDateTime first) {
        double exact = intervals.length() * Durations.SECONDS_PER_HOUR;
        if (exact * (double) intervals.count() > (double) ChronoUnit.SECONDS.between(first, END_OF_STAMPS)) {
            throw new UsageException("the timestamps would pass the year 9999; shorten --horizon");
        } else if (!HorizonIntervals.isWhole(exact)) {
            throw new UsageException("--interval must be a whole number of seconds for --counts");
        }
        long seconds = Math.round(exact);
        boolean minutes = seconds % 60 == 0 && first.getSecond() == 0;
        DateTimeFormatter stamp = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm" + (minutes ? "" : ":ss"), Locale.ROOT);
        IntervalRow row = (replication, start, rate, count) -> new String[] {
            stamp.format(first.plusSeconds(Math.round(start / intervals.length()) * seconds)), Long.toString(count)
        };
        return (format, out) -> write(1, row, format, List.of(OutputColumn.text("timestamp"), ARRIVALS), out);
    }

    private void write(
            int replications, IntervalRow row, TableFormat format, List<OutputColumn> columns, OutputStream out)
            throws IOException {
        format.checkRows(replications * intervals.count());
        TableWriter writer = format.open(columns, out);
        try (Progress.Stage rows = Progress.stage("writing arrivals", replications * intervals.count())) {
            for (int i = 0; i < replications; i++) {
                int replication = i;
                arrivals.trace(seed, i, intervals.length(), intervals.count(), (start, rate, count) -> {
                    try {
                        writer.prepare(List.<String[]>of(row.cells(replication, start, rate, count)))
                                .write();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    rows.advance(1);
                });
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.finish();
    }
}

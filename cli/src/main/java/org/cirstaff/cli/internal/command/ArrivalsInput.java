package org.cirstaff.cli.internal.command;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.TreeMap;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.Streams;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.table.RowSource;
import picocli.CommandLine.Model.CommandSpec;

/** The arrivals file of a command, and the flags that say how to read it. */
final class ArrivalsInput {
    private ArrivalsInput() {}

    static void declare(CommandSpec spec) {}

    static ArrivalCounts read(String file, Flags flags, Streams streams) {
        Map<Long, Long> counts = new TreeMap<>();
        try (RowSource rows = RowSource.open(file, streams.in(), FileFlags.read(flags), streams::note)) {
            rows.next();
            for (RowSource.Row row = rows.next(); row != null; row = rows.next()) {
                try {
                    LocalDateTime start = LocalDateTime.parse(row.cells().get(0).replace(' ', 'T'));
                    long count = Long.parseLong(row.cells().get(1));
                    if (counts.put(start.toEpochSecond(ZoneOffset.UTC), count) != null) {
                        throw new UsageException(file + ", line " + row.line() + ": the interval is repeated");
                    }
                } catch (DateTimeParseException | NumberFormatException | IndexOutOfBoundsException e) {
                    throw new UsageException(file + ", line " + row.line() + ": expected a time and a count");
                }
            }
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + Messages.reason(e));
        }
        long[] starts = counts.keySet().stream().mapToLong(Long::longValue).toArray();
        if (starts.length < 2) {
            throw new UsageException(file + " has fewer than two intervals");
        }
        long step = Long.MAX_VALUE;
        for (int i = 1; i < starts.length; i++) {
            step = Math.min(step, starts[i] - starts[i - 1]);
        }
        streams.note("read " + starts.length + " intervals from " + file);
        long[] values = counts.values().stream().mapToLong(Long::longValue).toArray();
        return ArrivalCounts.of(Duration.ofSeconds(step), ZoneOffset.UTC, starts, values);
    }
}

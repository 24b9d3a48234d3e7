package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.Messages;
import org.cirstaff.sim.Schedule;

/** A staffing schedule as users write it: {@code 0:5,10:0,20:5}, {@code 0:5;90m:8} or {@code 00:00:5,08:30:12}. */
public record WrittenSchedule(List<Time> starts, List<Integer> servers) {
    /** Reads START:SERVERS pairs. A complaint reads on from the input's name. */
    public static WrittenSchedule parse(String text) {
        List<Time> starts = new ArrayList<>();
        List<Integer> servers = new ArrayList<>();
        for (String pair : text.split("[,;]", -1)) {
            int colon = pair.lastIndexOf(':');
            String count = pair.substring(colon + 1).strip();
            if (colon < 0 || !count.matches("\\d+")) {
                throw Messages.mustBe("pairs of a start and a whole number of servers, as in 0:5,10:0,20:5", pair);
            }
            if (Double.parseDouble(count) > Schedule.MAX_SERVERS) {
                throw Messages.mustBe("at most " + Schedule.MAX_SERVERS + " servers at any time", count);
            }
            String start = pair.substring(0, colon).strip();
            Time time = Time.parse(start.matches("\\d+:[0-5]\\d") ? start + ":00" : start);
            if (starts.isEmpty()
                    ? time.value() != 0
                    : time.value() <= starts.get(starts.size() - 1).value()) {
                throw new IllegalArgumentException(
                        "must start at time 0 and go forward, which " + Messages.quote(pair) + " does not");
            }
            starts.add(time);
            servers.add(Integer.valueOf(count));
        }
        return new WrittenSchedule(List.copyOf(starts), List.copyOf(servers));
    }

    public boolean hasUnit() {
        return starts.stream().anyMatch(Time::hasUnit);
    }

    public Schedule schedule() {
        return Schedule.of(
                starts.stream().mapToDouble(Time::value).toArray(),
                servers.stream().mapToInt(Integer::intValue).toArray());
    }
}

package org.cirstaff.planning.internal.day;

import java.util.List;

/** One level that an interval could have, and how far it puts the day past each target; below 0 it leaves room. */
final class LevelOption {
    final long servers;
    final long seconds;
    final double[] excess;

    LevelOption(long servers, long seconds, double[] excess) {
        this.servers = servers;
        this.seconds = seconds;
        this.excess = excess;
    }

    /** The staffed seconds of a day. */
    static long cost(List<LevelOption> day) {
        return day.stream().mapToLong(one -> one.servers * one.seconds).sum();
    }

    static boolean meets(List<LevelOption> day, int target) {
        return day.stream().mapToDouble(one -> one.excess[target]).sum() <= 0;
    }

    static boolean meetsAll(List<LevelOption> day) {
        for (int k = 0; k < day.get(0).excess.length; k++) {
            if (!meets(day, k)) {
                return false;
            }
        }
        return true;
    }
}

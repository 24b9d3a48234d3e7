package org.cirstaff.bench;

import java.util.Locale;

/**
 * What a job would gain from many cores if they did not compete for memory. All times are processor seconds.
 *
 * @param work the whole job, without the JIT and the collector
 * @param serial the part that no other thread can share
 * @param chain the longest run of steps that must follow each other, the serial ones included
 */
record Projection(double work, double serial, double chain) {
    static final int CORES = 128;

    double speedUp() {
        return work / Math.max(chain, serial + (work - serial) / CORES);
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "work %.2f s, serial %.1f%%, longest chain %.2f s, projected (not measured) speed-up at %d cores %.1f",
                work,
                100 * serial / work,
                chain,
                CORES,
                speedUp());
    }
}

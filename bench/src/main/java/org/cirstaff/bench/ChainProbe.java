package org.cirstaff.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.cirstaff.solver.internal.TaskProbe;

/** Runs a job on one thread, and finds from each task's processor time how it would spread over many cores. */
final class ChainProbe implements TaskProbe {
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    /** For each open group, the time at which each of its threads is next free. */
    private final Deque<PriorityQueue<Double>> groups = new ArrayDeque<>();

    /** The time that the current task has gained by running its groups side by side. */
    private double saved;

    private double inTasks;

    static Projection measure(Runnable job) {
        ChainProbe probe = new ChainProbe();
        INSTALLED.set(probe);
        try {
            double start = now();
            job.run();
            double work = now() - start;
            return new Projection(work, work - probe.inTasks, work - probe.saved);
        } finally {
            INSTALLED.set(null);
        }
    }

    @Override
    public void group(int threads, Runnable body) {
        PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(threads, 0.0));
        groups.push(free);
        body.run();
        groups.pop();
        saved -= Collections.max(free);
    }

    @Override
    public <R> R task(Supplier<R> work) {
        double savedBefore = saved;
        double inTasksBefore = inTasks;
        double start = now();
        R result = work.get();
        double took = now() - start;
        PriorityQueue<Double> free = groups.element();
        inTasks = free.size() > 1 ? inTasksBefore + took : inTasks;
        free.add(free.remove() + took - (saved - savedBefore));
        saved = savedBefore + took;
        return result;
    }

    private static double now() {
        return CLOCK.getCurrentThreadCpuTime() / 1e9;
    }
}

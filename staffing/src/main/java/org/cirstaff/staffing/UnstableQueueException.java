package org.cirstaff.staffing;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.internal.WholeServers;

/** The queue has no steady state: nobody abandons, and the servers do not exceed the load. */
public final class UnstableQueueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The refusal of this load in erlangs, which names the fewest servers that would do. */
    public UnstableQueueException(double load, double servers) {
        super("unstable: the load is " + Checks.show(load)
                + " erlangs and nobody abandons, so the queue grows without bound at " + Checks.show(servers)
                + " servers; at least " + WholeServers.above(load) + " are needed");
    }
}

package org.cirstaff.sim.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.CountTimeline.Piece;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.QueueRules;

/** One replication of a replay, booked to the periods of each division. */
public final class ReplayLedger {
    private final List<int[]> divisions;
    private final PeriodTally[][] tallies;
    private final long[][] turnedAway;

    private ReplayLedger(List<int[]> divisions) {
        this.divisions = divisions;
        tallies = new PeriodTally[divisions.size()][];
        turnedAway = new long[divisions.size()][];
        for (int d = 0; d < tallies.length; d++) {
            int periods = Arrays.stream(divisions.get(d)).max().orElse(0) + 1;
            tallies[d] = Stream.generate(() -> new PeriodTally(OpenSpell.NO_THRESHOLDS))
                    .limit(periods)
                    .toArray(PeriodTally[]::new);
            turnedAway[d] = new long[periods];
        }
    }

    /** Each division holds the period of every count. */
    public static ReplayLedger replay(
            List<Piece> pieces, ReplayedCallers callers, double threshold, QueueRules rules, List<int[]> divisions) {
        ReplayLedger ledger = new ReplayLedger(divisions);
        for (int from = 0; from < pieces.size(); ) {
            int to = from + 1;
            if (pieces.get(from).servers() == 0) {
                ledger.turnAway(pieces.get(from), callers);
            } else {
                while (to < pieces.size()
                        && pieces.get(to).servers() > 0
                        && pieces.get(to).start() == pieces.get(to - 1).end()) {
                    to++;
                }
                ledger.serve(pieces.subList(from, to), callers, threshold, rules);
            }
            from = to;
        }
        return ledger;
    }

    /** What each period of a division met. */
    public PeriodTally[] tallies(int division) {
        return tallies[division];
    }

    /** How many found nobody on duty in each period of a division. */
    public long[] turnedAway(int division) {
        return turnedAway[division];
    }

    private void serve(List<Piece> pieces, ReplayedCallers callers, double threshold, QueueRules rules) {
        OpenSpell opening = new OpenSpell(pieces, callers, threshold, rules);
        for (Piece piece : pieces) {
            book(piece, opening.run(piece));
        }
        // Occupancy is a share of the open time, so the work done after closing comes off the latest periods.
        double overtime = opening.overtime();
        for (int d = 0; d < tallies.length; d++) {
            double rest = overtime;
            for (int i = pieces.size() - 1; i >= 0 && rest > 0; i--) {
                PeriodTally period = tallies[d][divisions.get(d)[pieces.get(i).count()]];
                double part = Math.min(rest, period.work);
                period.work -= part;
                rest -= part;
            }
        }
    }

    private void turnAway(Piece piece, ReplayedCallers callers) {
        PeriodTally lost = new PeriodTally(OpenSpell.NO_THRESHOLDS);
        for (; callers.time < piece.end(); callers.advance()) {
            if (lost.arrivals++ % CustomerQueue.BETWEEN_CHECKS == 0) {
                Progress.checkInterrupt();
            }
        }
        lost.delayed = lost.arrivals;
        lost.late = lost.arrivals;
        lost.abandoned = lost.arrivals;
        book(piece, lost);
        for (int d = 0; d < tallies.length; d++) {
            turnedAway[d][divisions.get(d)[piece.count()]] += lost.arrivals;
        }
    }

    private void book(Piece piece, PeriodTally part) {
        for (int d = 0; d < tallies.length; d++) {
            PeriodTally sum = tallies[d][divisions.get(d)[piece.count()]];
            sum.arrivals += part.arrivals;
            sum.delayed += part.delayed;
            sum.late += part.late;
            sum.answeredInTime += part.answeredInTime;
            sum.abandoned += part.abandoned;
            sum.shortAbandons += part.shortAbandons;
            sum.blocked += part.blocked;
            sum.waiting += part.waiting;
            sum.work += part.work;
            sum.allBusyTime += part.allBusyTime;
            sum.time += part.time;
            sum.staffedTime += part.staffedTime;
        }
    }
}

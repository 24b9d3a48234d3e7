package org.cirstaff.sim.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.Timeline.Piece;

/** One replication of a replay, booked to the periods of each division. */
public final class Ledger {
    private final List<int[]> divisions;
    private final Tally[][] tallies;
    private final long[][] turnedAway;

    private Ledger(List<int[]> divisions) {
        this.divisions = divisions;
        tallies = new Tally[divisions.size()][];
        turnedAway = new long[divisions.size()][];
        for (int d = 0; d < tallies.length; d++) {
            int periods = Arrays.stream(divisions.get(d)).max().orElse(0) + 1;
            tallies[d] = Stream.generate(() -> new Tally(Opening.NO_THRESHOLDS))
                    .limit(periods)
                    .toArray(Tally[]::new);
            turnedAway[d] = new long[periods];
        }
    }

    /** Each division holds the period of every count. */
    public static Ledger replay(List<Piece> pieces, Callers callers, double threshold, List<int[]> divisions) {
        Ledger ledger = new Ledger(divisions);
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
                ledger.serve(pieces.subList(from, to), callers, threshold);
            }
            from = to;
        }
        return ledger;
    }

    /** Adds each division to its totals. */
    public void addTo(List<Totals> totals) {
        for (int d = 0; d < tallies.length; d++) {
            totals.get(d).add(tallies[d], turnedAway[d]);
        }
    }

    private void serve(List<Piece> pieces, Callers callers, double threshold) {
        Opening opening = new Opening(pieces, callers, threshold);
        for (Piece piece : pieces) {
            book(piece, opening.run(piece));
        }
        // Occupancy is a share of the open time, so the work done after closing comes off the latest periods.
        double overtime = opening.overtime();
        for (int d = 0; d < tallies.length; d++) {
            double rest = overtime;
            for (int i = pieces.size() - 1; i >= 0 && rest > 0; i--) {
                Tally period = tallies[d][divisions.get(d)[pieces.get(i).count()]];
                double part = Math.min(rest, period.work);
                period.work -= part;
                rest -= part;
            }
        }
    }

    private void turnAway(Piece piece, Callers callers) {
        Tally lost = new Tally(Opening.NO_THRESHOLDS);
        for (; callers.time < piece.end(); callers.advance()) {
            lost.arrivals++;
        }
        lost.delayed = lost.arrivals;
        lost.late = lost.arrivals;
        lost.abandoned = lost.arrivals;
        book(piece, lost);
        for (int d = 0; d < tallies.length; d++) {
            turnedAway[d][divisions.get(d)[piece.count()]] += lost.arrivals;
        }
    }

    private void book(Piece piece, Tally part) {
        for (int d = 0; d < tallies.length; d++) {
            Tally sum = tallies[d][divisions.get(d)[piece.count()]];
            sum.arrivals += part.arrivals;
            sum.delayed += part.delayed;
            sum.late += part.late;
            sum.answeredInTime += part.answeredInTime;
            sum.abandoned += part.abandoned;
            sum.waiting += part.waiting;
            sum.work += part.work;
            sum.allBusyTime += part.allBusyTime;
            sum.time += part.time;
            sum.staffedTime += part.staffedTime;
        }
    }
}

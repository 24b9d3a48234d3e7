package org.cirstaff.io.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cirstaff.solver.Density;

/** Writes the discrete equation behind a density in Matrix Market form, for another solver to check. */
public final class MatrixMarket {
    private static final String HEADER = """
            %%MatrixMarket matrix coordinate real general
            % The stationary Fokker-Planck operator B on one grid, in the time unit 1/mu.
            % Solve B m = 0 with sum(m) = 1. Counting from 0, m[i * y_nodes + j] is the mass at x node i and y node j.
            % Each "x" line gives a node and the share of its mass that is delayed; each "y" line gives a node.
            % The delayed mass is grid_delay_probability, which is within grid_error of the equation's own.
            """;

    private MatrixMarket() {}

    /** Writes the matrix in full precision, with the grid in its comments. The stream is left open. */
    public static void write(Density density, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(HEADER);
        text.write("% x_nodes " + density.xNodes() + "\n% y_nodes " + density.yNodes() + "\n");
        text.write("% grid_delay_probability " + density.delayProbability() + "\n");
        text.write("% grid_error " + density.error() + "\n");
        for (int i = 0; i < density.xNodes(); i++) {
            text.write("% x " + density.x(i) + " " + density.delayedShare(i) + "\n");
        }
        for (int j = 0; j < density.yNodes(); j++) {
            text.write("% y " + density.y(j) + "\n");
        }
        List<Density.OperatorEntry> entries = density.operator();
        int order = density.xNodes() * density.yNodes();
        text.write(order + " " + order + " " + entries.size() + "\n");
        for (Density.OperatorEntry entry : entries) {
            text.write((entry.row() + 1) + " " + (entry.column() + 1) + " " + entry.value() + "\n");
        }
        text.flush();
    }
}

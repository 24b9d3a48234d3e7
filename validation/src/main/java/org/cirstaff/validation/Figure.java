package org.cirstaff.validation;

import java.util.Arrays;
import java.util.List;

/** The numbers and words of a figure, for whoever draws it. */
public record Figure(String title, String xLabel, String yLabel, String caption, List<Curve> curves) {
    public Figure {
        curves = List.copyOf(curves);
    }

    /**
     * One curve.
     *
     * @param guide whether it is a target or a baseline, and not a result
     */
    public record Curve(String name, List<Double> x, List<Double> y, boolean guide) {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
        }

        static Curve of(String name, double[] x, double[] y, boolean guide) {
            return new Curve(
                    name,
                    Arrays.stream(x).boxed().toList(),
                    Arrays.stream(y).boxed().toList(),
                    guide);
        }
    }
}

package org.cirstaff.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A scale with round ticks. On a logarithmic one, {@code low} and {@code high} are exponents. */
record Axis(String label, double low, double high, boolean log, List<Axis.Tick> ticks) {
    private static final int INTERVALS = 6;

    record Tick(double at, String label) {}

    /** Covers the values that can be shown; {@code rounded} widens a linear scale to whole ticks. */
    static Axis over(String label, DoubleStream values, boolean log, boolean rounded) {
        DoubleSummaryStatistics range = values.map(v -> log ? Math.log10(v) : v)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        if (high - low <= Math.max(1e-12 * Math.abs(high), 1e-300)) {
            double margin = log || Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
            low -= margin;
            high += margin;
        }
        if (log) {
            double margin = rounded ? (high - low) / 25 : 0;
            return new Axis(label, low - margin, high + margin, true, powers(low - margin, high + margin));
        }
        if (rounded) {
            double step = step(high - low).doubleValue();
            low = Math.floor(low / step + 1e-9) * step;
            high = Math.ceil(high / step - 1e-9) * step;
            return new Axis(label, low, high, false, multiples(low, high, step(step * INTERVALS)));
        }
        return new Axis(label, low, high, false, multiples(low, high, step(high - low)));
    }

    Axis withTicks(List<Tick> given) {
        List<Tick> shown = given.stream()
                .filter(tick -> Double.isFinite(share(tick.at())))
                .sorted(Comparator.comparingDouble(Tick::at))
                .toList();
        return new Axis(label, low, high, log, shown);
    }

    /** 0 at the low end and 1 at the high end; not finite for a value that cannot be shown. */
    double share(double value) {
        return ((log ? Math.log10(value) : value) - low) / (high - low);
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts the span into few enough parts. */
    private static BigDecimal step(double span) {
        double least = span / INTERVALS * (1 - 1e-9);
        int exponent = (int) Math.floor(Math.log10(least));
        double digits = least / Math.pow(10, exponent);
        return BigDecimal.valueOf(digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10, -exponent);
    }

    private static List<Tick> multiples(double low, double high, BigDecimal step) {
        List<Tick> ticks = new ArrayList<>();
        double size = step.doubleValue();
        double largest = Math.max(Math.abs(low), Math.abs(high));
        for (long i = (long) Math.ceil(low / size - 1e-6); i <= (long) Math.floor(high / size + 1e-6); i++) {
            ticks.add(tick(step.multiply(BigDecimal.valueOf(i)), largest < 1e-3 || largest >= 1e7));
        }
        return ticks;
    }

    private static List<Tick> powers(double low, double high) {
        if (high - low < 1) {
            double from = Math.pow(10, low);
            double to = Math.pow(10, high);
            return multiples(from, to, step(to - from));
        }
        List<Tick> ticks = new ArrayList<>();
        int stride = (int) Math.ceil((high - low) / (INTERVALS + 1));
        for (int exponent = (int) Math.floor(low); exponent <= Math.ceil(high); exponent++) {
            for (int digit : high - low < 2.5 ? new int[] {1, 2, 5} : new int[] {1}) {
                double at = exponent + Math.log10(digit);
                if (exponent % stride == 0 && at >= low - 1e-9 && at <= high + 1e-9) {
                    ticks.add(tick(BigDecimal.valueOf(digit, -exponent), low < -4 || high > 6));
                }
            }
        }
        return ticks;
    }

    private static Tick tick(BigDecimal value, boolean scientific) {
        BigDecimal exact = value.stripTrailingZeros();
        int exponent = exact.precision() - exact.scale() - 1;
        String text = scientific && exponent != 0
                ? exact.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : exact.toPlainString();
        return new Tick(value.doubleValue(), text.replace('-', '−'));
    }
}

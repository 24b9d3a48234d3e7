package org.cirstaff.cli.internal.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Messages;

/** The values of one flag: a comma-separated list of values and START:END:STEP ranges, checked but never expanded. */
public final class FlagValues {
    /** The most rows that flags may ask for, alone or crossed. */
    static final long MOST_ROWS = 100_000_000;

    private final Input<?> input;
    private final List<Part> parts = new ArrayList<>();
    private long size;

    private interface Part {
        long size();

        String get(long index);
    }

    private record SingleValue(String text) implements Part {
        @Override
        public long size() {
            return 1;
        }

        @Override
        public String get(long index) {
            return text;
        }
    }

    /** Counts in whole units of 10^−scale, so that 0.1:0.3:0.1 ends on exactly 0.3. */
    private record DecimalRange(long start, long step, int scale, long size, String unit) implements Part {
        @Override
        public String get(long index) {
            return Decimals.write(start + index * step, -scale) + unit;
        }
    }

    /** Reads the text of a flag. Allowed values form an interval, so checking a range's ends checks it all. */
    public FlagValues(Input<?> input, String text) {
        this.input = input;
        for (String item : text.split(",", -1)) {
            Part part = isRange(item.strip()) ? range(item.strip()) : new SingleValue(item.strip());
            input.parseFlag(part.get(0));
            input.parseFlag(part.get(part.size() - 1));
            parts.add(part);
            size += part.size();
        }
    }

    public Input<?> input() {
        return input;
    }

    public long size() {
        return size;
    }

    /** Every value, as read by this flag's input. For a flag whose size is known to be small. */
    public <T> List<T> read(Input<T> typed) {
        List<T> values = new ArrayList<>();
        for (long i = 0; i < size; i++) {
            values.add(typed.parseFlag(get(i)));
        }
        return List.copyOf(values);
    }

    String get(long index) {
        long rest = index;
        for (Part part : parts) {
            if (rest < part.size()) {
                return part.get(rest);
            }
            rest -= part.size();
        }
        throw new IndexOutOfBoundsException(index);
    }

    static String tooManyRows() {
        return "more than the limit of " + MOST_ROWS + " rows";
    }

    /** Tells a range from a clock time, which where bare numbers are allowed must pad a field, as 00:00:20 does. */
    private boolean isRange(String item) {
        String[] fields = item.split(":", 3);
        if (fields.length == 1 || input.form() == Input.Form.WORD) {
            return false;
        }
        if (input.form() == Input.Form.NUMBER
                || (fields.length == 3 && !unitOf(fields[2]).isEmpty())) {
            return true;
        }
        for (String field : fields) {
            if (field.contains("/")
                    || (field.length() > 1 && field.charAt(0) == '0' && Character.isDigit(field.charAt(1)))) {
                return false;
            }
        }
        return input.numeric();
    }

    /** What follows the number at the start of a field. */
    private static String unitOf(String field) {
        int end = 0;
        while (end < field.length() && "0123456789.+-eE ".indexOf(field.charAt(end)) >= 0) {
            end++;
        }
        return field.substring(end);
    }

    /** The unit follows the step, as in 100:500:100/30m, or every field, as in 1m:5m:1m. */
    private DecimalRange range(String text) {
        String[] fields = text.split(":", 3);
        if (fields.length != 3 || unitOf(fields[2]).startsWith(":")) {
            throw refuse(text, "must have the form START:END:STEP");
        }
        String unit = input.form() == Input.Form.NUMBER ? "" : unitOf(fields[2]);
        boolean compound =
                !unit.isEmpty() && !unit.startsWith("/") && unit.chars().anyMatch(Character::isDigit);
        for (int i = 0; i < fields.length && !unit.isEmpty(); i++) {
            String own = unitOf(fields[i]);
            if (compound || !(own.isEmpty() || own.equals(unit))) {
                throw refuse(text, "must keep to one unit, as in 30:120:30s");
            }
            fields[i] = fields[i].substring(0, fields[i].length() - own.length());
        }
        BigDecimal start = exact(text, fields[0]);
        BigDecimal span = exact(text, fields[1]).subtract(start);
        BigDecimal step = exact(text, fields[2]);
        if (step.signum() == 0 || step.signum() == -span.signum()) {
            throw refuse(text, "needs a step that leads from its start to its end");
        }
        BigInteger steps = span.divideToIntegralValue(step).toBigInteger();
        if (steps.compareTo(BigInteger.valueOf(MOST_ROWS)) >= 0) {
            throw refuse(text, "makes " + tooManyRows());
        }
        int scale = Math.max(start.scale(), step.scale());
        long first = units(text, start, scale);
        long last = units(text, start.add(step.multiply(new BigDecimal(steps))), scale);
        long count = steps.longValue();
        return new DecimalRange(first, (last - first) / Math.max(count, 1), scale, count + 1, unit);
    }

    private long units(String range, BigDecimal value, int scale) {
        BigInteger units = value.scaleByPowerOfTen(scale).toBigInteger();
        if (units.abs().compareTo(BigInteger.TEN.pow(18)) >= 0) {
            throw refuse(range, "needs more than the limit of 18 digits");
        }
        return units.longValue();
    }

    private BigDecimal exact(String range, String field) {
        try {
            // Going through a double first keeps exponents such as 1e-999999999 out of the exact arithmetic.
            return Decimals.parse(field.strip()) == 0
                    ? BigDecimal.ZERO
                    : new BigDecimal(field.strip()).stripTrailingZeros();
        } catch (IllegalArgumentException e) {
            throw refuse(range, "must hold finite decimal numbers, not " + Messages.quote(field));
        }
    }

    private UsageException refuse(String range, String reason) {
        return new UsageException(input.flag() + " range " + Messages.quote(range) + " " + reason);
    }
}

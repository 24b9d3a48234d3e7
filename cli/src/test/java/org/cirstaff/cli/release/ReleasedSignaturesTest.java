package org.cirstaff.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was compiled against a release still compiles and links. */
public class ReleasedSignaturesTest {
    public interface Before {
        double rate(int slot);

        void close();
    }

    public interface Widened {
        double rate(int slot);

        default void close() {}

        static void added() {}
    }

    public interface Broken {
        float rate(int slot);

        void close();

        void added();
    }

    public record Pair(double x, double y) {}

    public record Swapped(double y, double x) {}

    @ParameterizedTest
    @MethodSource("org.cirstaff.cli.release.Release#all")
    void everyReleasedSignatureStands(Release release) throws Exception {
        Map<String, List<String>> types = new LinkedHashMap<>();
        List<String> promises = new ArrayList<>();
        for (String line : release.lines("signatures.txt")) {
            if (line.startsWith(" ")) {
                promises.add(line.strip());
            } else {
                promises = new ArrayList<>();
                types.put(line, promises);
            }
        }
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, List<String>> type : types.entrySet()) {
            try {
                Signatures.breaks(type.getValue(), Signatures.load(type.getKey()))
                        .forEach(line -> breaks.add(type.getKey() + " " + line));
            } catch (ClassNotFoundException e) {
                breaks.add(type.getKey() + " is gone");
            }
        }
        assertThat(breaks).isEmpty();
    }

    @Test
    void aBreakIsFoundAndAnAdditionIsNot() throws Exception {
        assertThat(Signatures.breaks(Signatures.of(Before.class), Widened.class))
                .isEmpty();
        assertThat(Signatures.breaks(Signatures.of(Before.class), Broken.class))
                .containsExactly("lost: public double rate(int)", "new: subtypes implement added()");
        assertThat(Signatures.breaks(Signatures.of(Pair.class), Swapped.class)).containsExactly("lost: record of x, y");
    }
}

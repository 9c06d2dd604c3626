package org.geomlr.geo.legend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaletteNamesTest {
    private static int[] palette(Legend legend) {
        int[] palette = new int[256];
        legend.classes().forEach(c -> palette[c.code()] = c.color());
        PaletteNames.write(legend, 0, palette);
        return palette;
    }

    @Provide
    Arbitrary<Legend> legends() {
        return Arbitraries.maps(
                        Arbitraries.integers().between(1, 255),
                        Arbitraries.strings()
                                .withChars("forêt水 ,&\n")
                                .ofMinLength(1)
                                .ofMaxLength(8))
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(PaletteNamesTest::legend);
    }

    private static Legend legend(Map<Integer, String> names) {
        return new Legend(names.entrySet().stream()
                .map(name -> new MapClass(name.getKey(), name.getValue(), 0x6d6c72))
                .toList());
    }

    @Property(tries = 200, seed = "1")
    void namesComeBackAndColoursStay(@ForAll("legends") Legend legend) {
        int[] palette = palette(legend);
        assertThat(PaletteNames.read(palette)).contains(legend);
        assertThat(palette[0]).isZero();
    }

    @Property(tries = 500, seed = "2")
    void aChangedPaletteNeverGivesOtherNames(
            @ForAll("legends") Legend legend,
            @ForAll @IntRange(max = 255) int entry,
            @ForAll @IntRange(max = 23) int bit) {
        int[] palette = palette(legend);
        palette[entry] ^= 1 << bit;
        PaletteNames.read(palette)
                .ifPresent(read -> assertThat(read.classes())
                        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("color")
                        .isEqualTo(legend.classes()));
    }

    @Test
    void namesThatDoNotFitAreLeftOut() {
        Random random = new Random(3);
        List<MapClass> many = IntStream.rangeClosed(1, 200)
                .mapToObj(code -> new MapClass(code, Long.toHexString(random.nextLong()), code))
                .toList();
        int[] palette = palette(new Legend(many));
        assertThat(PaletteNames.read(palette)).isEmpty();
        assertThat(IntStream.range(201, 256).map(i -> palette[i])).containsOnly(0);
    }
}

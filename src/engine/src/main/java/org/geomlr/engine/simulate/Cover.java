package org.geomlr.engine.simulate;

import java.util.List;
import java.util.Locale;

/**
 * The classes of a landscape. The reflectance of each, times 10,000, ranges between two made-up but plausible spectra,
 * such as a young and a full-grown crop.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Cover {
    WATER(0.03, List.of(440, 380, 190, 140, 70, 50), List.of(580, 560, 340, 300, 160, 100)),
    FOREST(0.22, List.of(220, 370, 250, 2200, 1050, 480), List.of(300, 560, 340, 3600, 1700, 750)),
    CROPS(0.10, List.of(520, 800, 730, 3000, 2150, 1330), List.of(290, 610, 330, 4500, 1750, 780)),
    GRASS(0.14, List.of(540, 830, 800, 2850, 2600, 1480), List.of(370, 720, 470, 3800, 2200, 1050)),
    BARE_SOIL(0.10, List.of(700, 950, 1200, 1950, 2500, 1950), List.of(1050, 1450, 1850, 2750, 3400, 2650)),
    BUILT_UP(0.40, List.of(760, 900, 980, 2000, 2000, 1550), List.of(1250, 1380, 1600, 2350, 2750, 2350)),
    ROAD(0.15, List.of(1150, 1270, 1350, 1600, 1800, 1650), List.of(1550, 1700, 1800, 2100, 2300, 2100)),
    STREAM(0.10, List.of(480, 480, 300, 600, 330, 190), List.of(560, 620, 440, 900, 520, 300));

    private final double texture;
    private final List<Integer> first;
    private final List<Integer> second;

    Cover(double texture, List<Integer> first, List<Integer> second) {
        this.texture = texture;
        this.first = first;
        this.second = second;
    }

    String label() {
        return this == BUILT_UP ? "built-up" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean isFarmed() {
        return this == CROPS || this == GRASS || this == BARE_SOIL;
    }

    boolean isLine() {
        return this == ROAD || this == STREAM;
    }

    /** How far the state strays from one pixel to the next. */
    double texture() {
        return texture;
    }

    /** The state runs from 0, the first spectrum, to 1, the second. */
    double reflectance(int band, double state) {
        return first.get(band) + state * (second.get(band) - first.get(band));
    }
}

package org.geomlr.geo.legend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geomlr.engine.Internal;

/** Gives classes distinct colours: up to ten from Paul Tol's colour-blind-safe "muted" scheme, then the most unlike. */
@Internal
public final class Palette {
    /** A colour, and the names of the land cover that people expect in it. */
    private record Swatch(int color, Pattern suits) {
        Swatch(int color, String suits) {
            this(color, Pattern.compile("\\b(" + suits + ")", Pattern.CASE_INSENSITIVE));
        }
    }

    private static final List<Swatch> MUTED = List.of(
            new Swatch(0x117733, "forest|tree|wood|conifer|decid"),
            new Swatch(0xddcc77, "crop|agri|arable|farm|clear|corn|wheat"),
            new Swatch(0x332288, "water|lake|sea\\b|ocean"),
            new Swatch(0xcc6677, "buil|urban|develop|roof|settle|imperv|town"),
            new Swatch(0x88ccee, "stream|river|ice|snow"),
            new Swatch(0x999933, "grass|herb|pasture|meadow|low.veg"),
            new Swatch(0x882255, "road|pave|rail|burn|fallen"),
            new Swatch(0x44aa99, "shrub|scrub|wetland|marsh|mangrove"),
            new Swatch(0xaa4499, "heath|vine|orchard"),
            new Swatch(0xcccccc, "bare|soil|sand|sediment|rock|cloud"));

    private Palette() {}

    /** The legend with a colour for each class that has none. */
    public static Legend complete(Legend legend) {
        int[] colors = legend.classes().stream().mapToInt(MapClass::color).toArray();
        Set<Integer> taken = Arrays.stream(colors)
                .filter(c -> c != MapClass.NO_COLOR)
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        for (int k = 0; k < colors.length; k++) {
            for (Swatch swatch : MUTED) {
                if (colors[k] == MapClass.NO_COLOR
                        && swatch.suits().matcher(legend.get(k).name()).find()
                        && taken.add(swatch.color())) {
                    colors[k] = swatch.color();
                }
            }
        }
        List<MapClass> classes = new ArrayList<>();
        for (int k = 0; k < colors.length; k++) {
            int color = colors[k] != MapClass.NO_COLOR ? colors[k] : next(taken);
            taken.add(color);
            classes.add(new MapClass(legend.get(k).code(), legend.get(k).name(), color));
        }
        return new Legend(classes);
    }

    private static int next(Set<Integer> taken) {
        return MUTED.stream()
                .map(Swatch::color)
                .filter(color -> !taken.contains(color))
                .findFirst()
                .orElseGet(() -> mostUnlike(taken));
    }

    /** From a cube of 512 colours, the one farthest from those in use and from the white of a page. */
    private static int mostUnlike(Set<Integer> taken) {
        int best = 0;
        long farthest = -1;
        for (int i = 0; i < 512; i++) {
            int color = (24 + 32 * (i >> 6)) << 16 | (24 + 32 * (i >> 3 & 7)) << 8 | (24 + 32 * (i & 7));
            long nearest = distance(color, 0xffffff);
            for (int other : taken) {
                nearest = Math.min(nearest, distance(color, other));
            }
            if (nearest > farthest) {
                farthest = nearest;
                best = color;
            }
        }
        return best;
    }

    /** Squared, with the channels weighted roughly as the eye does. */
    private static int distance(int a, int b) {
        int red = (a >> 16) - (b >> 16);
        int green = (a >> 8 & 255) - (b >> 8 & 255);
        int blue = (a & 255) - (b & 255);
        return 3 * red * red + 4 * green * green + 2 * blue * blue;
    }
}

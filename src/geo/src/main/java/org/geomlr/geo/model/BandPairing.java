package org.geomlr.geo.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.scene.BandNames;

/** Finds a model's bands among an image's by their names or wavelengths. */
final class BandPairing {
    /** Bands of one sensor, or of sister sensors, differ by less than this share of their wavelength. */
    private static final double SAME_WAVELENGTH = 0.05;

    /** The same band of sister sensors differs by less than this, and neighbouring bands of one mostly by more. */
    private static final double SAME_BAND = 0.015;

    /** @param basis what told the bands apart, in the plural */
    record Pairs(int[] bands, String basis) {}

    private final ModelBands model;
    private final List<Band> image;

    BandPairing(ModelBands model, List<Band> image) {
        this.model = model;
        this.image = image;
    }

    /** Nothing unless every band of the model is found. */
    Optional<Pairs> find() {
        List<String> names = image.stream().map(Band::name).toList();
        return Stream.<UnaryOperator<List<String>>>of(
                        BandPairing::whole, BandPairing::designations, BandPairing::distinctive)
                .map(keys -> byKeys(keys.apply(model.names()), keys.apply(names)))
                .filter(bands -> (names.size() == model.count() || !isNumbering(designations(names)))
                        && Arrays.stream(bands).allMatch(b -> b >= 0)
                        && firstAtOtherWavelength(bands) < 0)
                .findFirst()
                .map(bands -> new Pairs(bands, "names"))
                .or(this::byWavelength);
    }

    /**
     * Where some designations agree, pairs those, and the rest in their order. Otherwise, or where one side only numbers
     * its bands, it goes by position. The image has as many bands as the training image.
     */
    int[] inPart() {
        List<String> own = designations(model.names());
        List<String> other = designations(image.stream().map(Band::name).toList());
        if (own.isEmpty() || isNumbering(own) || isNumbering(other)) {
            return model.used();
        }
        int[] all = byKeys(own, other, IntStream.range(0, own.size()).toArray());
        Set<Integer> taken = Arrays.stream(all).boxed().collect(Collectors.toSet());
        Iterator<Integer> free =
                IntStream.range(0, other.size()).filter(b -> !taken.contains(b)).iterator();
        Arrays.setAll(all, b -> all[b] < 0 ? free.next() : all[b]);
        return Arrays.stream(model.used()).map(b -> all[b]).toArray();
    }

    /** Such as "B8 for B8A", for each pair whose designations are of one kind and differ. */
    List<String> disagreements(int[] bands) {
        List<String> own = designations(model.names());
        List<String> other = designations(image.stream().map(Band::name).toList());
        if (own.isEmpty() || isNumbering(own) || isNumbering(other)) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        for (int b = 0; b < bands.length; b++) {
            String wanted = own.get(model.used()[b]);
            String given = other.get(bands[b]);
            if (!wanted.isEmpty() && !given.isEmpty() && !wanted.equals(given) && isNumber(wanted) == isNumber(given)) {
                found.add(given + " for " + wanted);
            }
        }
        return found;
    }

    /** The designations of the model's bands that the image lacks, where it has others of them. */
    List<String> lacking() {
        List<String> own = designations(model.names());
        List<String> other = designations(image.stream().map(Band::name).toList());
        return own.stream().anyMatch(key -> !key.isEmpty() && other.contains(key))
                ? Arrays.stream(model.used())
                        .mapToObj(own::get)
                        .filter(key -> !key.isEmpty() && !other.contains(key))
                        .distinct()
                        .toList()
                : List.of();
    }

    /** The first of the model's bands whose partner is at another wavelength, or -1. */
    int firstAtOtherWavelength(int[] bands) {
        return IntStream.range(0, bands.length)
                .filter(b -> distance(b, bands[b]) > SAME_WAVELENGTH)
                .findFirst()
                .orElse(-1);
    }

    private double distance(int ofModel, int ofImage) {
        return Math.abs(image.get(ofImage).wavelength() / model.wavelengths()[ofModel] - 1);
    }

    private int[] byKeys(List<String> own, List<String> other) {
        return own.isEmpty() ? new int[] {-1} : byKeys(own, other, model.used());
    }

    /** A key that is repeated, as in a series, must be repeated as often, and is paired in turn. */
    private static int[] byKeys(List<String> own, List<String> other, int[] wanted) {
        Map<String, List<Integer>> ownPlaces = places(own);
        Map<String, List<Integer>> otherPlaces = places(other);
        return Arrays.stream(wanted)
                .map(b -> {
                    List<Integer> mine = ownPlaces.getOrDefault(own.get(b), List.of());
                    List<Integer> theirs = otherPlaces.getOrDefault(own.get(b), List.of());
                    return own.get(b).isEmpty() || mine.size() != theirs.size() ? -1 : theirs.get(mine.indexOf(b));
                })
                .toArray();
    }

    private static Map<String, List<Integer>> places(List<String> keys) {
        return IntStream.range(0, keys.size()).boxed().collect(Collectors.groupingBy(keys::get));
    }

    private Optional<Pairs> byWavelength() {
        int[] used = model.used();
        if (image.size() == model.count() && IntStream.range(0, used.length).allMatch(b -> isNearest(b, used[b]))) {
            return Optional.of(new Pairs(used, "wavelengths"));
        }
        record Pair(int ofModel, int ofImage, double distance) {}
        List<Pair> pairs = IntStream.range(0, used.length)
                .boxed()
                .flatMap(b -> IntStream.range(0, image.size())
                        .filter(i -> distance(b, i) <= SAME_WAVELENGTH
                                && !image.get(i).bad())
                        .mapToObj(i -> new Pair(b, i, distance(b, i))))
                .sorted(Comparator.comparingDouble(Pair::distance))
                .toList();
        int[] bands = new int[used.length];
        Arrays.fill(bands, -1);
        BitSet taken = new BitSet();
        for (Pair pair : pairs) {
            if (bands[pair.ofModel()] < 0 && !taken.get(pair.ofImage())) {
                bands[pair.ofModel()] = pair.ofImage();
                taken.set(pair.ofImage());
            }
        }
        // With a twin left over, the image is a series, and nothing says which date is meant.
        boolean twin = Arrays.stream(bands)
                .filter(b -> b >= 0)
                .anyMatch(b -> IntStream.range(0, image.size())
                        .anyMatch(i -> !taken.get(i)
                                && image.get(i).wavelength() == image.get(b).wavelength()));
        return taken.cardinality() == used.length && !twin
                ? Optional.of(new Pairs(bands, "wavelengths"))
                : Optional.empty();
    }

    private boolean isNearest(int ofModel, int ofImage) {
        double own = distance(ofModel, ofImage);
        double slack = image.size() > 100 ? SAME_BAND / 10 : SAME_BAND;
        return own <= SAME_WAVELENGTH
                && IntStream.range(0, image.size()).noneMatch(i -> distance(ofModel, i) < own - slack);
    }

    private static List<String> whole(List<String> names) {
        return names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> designations(List<String> names) {
        return names.stream().map(BandNames::designation).toList();
    }

    /** Each name without the words that all of them have, such as a scene's. */
    private static List<String> distinctive(List<String> names) {
        List<List<String>> words = whole(names).stream()
                .map(name -> List.of(name.split("[^\\p{L}\\d]+", -1)))
                .toList();
        return words.stream()
                .map(own -> own.stream()
                        .filter(word -> !words.stream().allMatch(other -> other.contains(word)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** B1, B2, B3 and so on may say no more than the position. */
    private static boolean isNumbering(List<String> designations) {
        return IntStream.range(0, designations.size())
                .allMatch(b -> designations.get(b).equals("B" + (b + 1)));
    }

    private static boolean isNumber(String designation) {
        return designation.matches("B\\d.*");
    }
}

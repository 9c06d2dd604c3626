package org.geomlr.engine.experiment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;

/**
 * A reference divided for one run. No known pixel is in the pool or the test.
 *
 * @param pool the pixels whose labels may be asked for
 */
record Draw(Split split, int classes, List<Sample> known, Map<Pixel, Sample> pool, List<Sample> test) {
    static Draw of(TrainingSet reference, Split split, int perClass, long seed) {
        Random random = new Random(seed);
        List<Sample> training = new ArrayList<>();
        Map<Pixel, Sample> pool = new LinkedHashMap<>();
        List<Sample> test = new ArrayList<>();
        Map<Integer, List<Sample>> classes = reference.samples().stream()
                .collect(Collectors.groupingBy(Sample::label, LinkedHashMap::new, Collectors.toList()));
        for (List<Sample> members : classes.values()) {
            Predicate<Sample> isOpen = split == Split.PIXELS ? sample -> true : inHalfOfTheFields(members, random);
            List<Sample> open = members.stream().filter(isOpen).collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(open, random);
            int taken = Math.min(perClass, split == Split.PIXELS ? Math.max(1, open.size() / 2) : open.size());
            training.addAll(open.subList(0, taken));
            List<Sample> rest = open.subList(taken, open.size());
            rest.forEach(sample -> pool.put(sample.pixel(), sample));
            test.addAll(
                    split == Split.PIXELS
                            ? rest
                            : members.stream().filter(isOpen.negate()).toList());
        }
        if (test.isEmpty()) {
            throw new InputException("Nothing is left to test on: no class of the reference has a second "
                    + (split == Split.PIXELS ? "pixel. Label more." : "field. Label more, or split by pixels."));
        }
        return new Draw(split, reference.classes(), training, pool, test);
    }

    private static Predicate<Sample> inHalfOfTheFields(List<Sample> members, Random random) {
        List<Integer> fields =
                members.stream().map(Sample::group).distinct().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(fields, random);
        Set<Integer> seen = Set.copyOf(fields.subList(0, (fields.size() + 1) / 2));
        return sample -> seen.contains(sample.group());
    }

    /** Random pixels stand for points, each a group of its own; pixels from whole fields keep their fields. */
    TrainingSet training() {
        Map<Object, Integer> groups = new HashMap<>();
        List<Sample> numbered = new ArrayList<>();
        for (Sample sample :
                known.stream().sorted(Comparator.comparing(Sample::pixel)).toList()) {
            Object key = split == Split.PIXELS ? sample.pixel() : sample.group();
            numbered.add(
                    new Sample(sample.pixel(), sample.label(), groups.computeIfAbsent(key, unused -> groups.size())));
        }
        return new TrainingSet(classes, numbered);
    }

    /** This draw once the labels of some pixels of the pool are known. */
    Draw knowing(Collection<Pixel> answered) {
        Map<Pixel, Sample> rest = new LinkedHashMap<>(pool);
        List<Sample> more = new ArrayList<>(known);
        answered.forEach(pixel -> more.add(rest.remove(pixel)));
        return new Draw(split, classes, more, rest, testWithout(Set.copyOf(answered)));
    }

    /** The test, less pixels whose labels a learner has seen. */
    List<Sample> testWithout(Set<Pixel> seen) {
        return test.stream().filter(sample -> !seen.contains(sample.pixel())).toList();
    }
}

package org.geomlr.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.TrainingSet;

/** The classes of the labelled pixels, and which of them share a polygon. */
public final class GroupedLabels {
    private final int[] classOf;
    private final List<int[]> groups;
    private final int[] groupsOfClass;

    public GroupedLabels(TrainingSet training) {
        classOf = training.labels();
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < classOf.length; i++) {
            members.computeIfAbsent(training.samples().get(i).group(), unused -> new ArrayList<>())
                    .add(i);
        }
        groups = members.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        groupsOfClass = new int[training.classes()];
        for (int[] group : groups) {
            groupsOfClass[classOf[group[0]]]++;
        }
    }

    public int size() {
        return classOf.length;
    }

    public int classes() {
        return groupsOfClass.length;
    }

    public int classOf(int pixel) {
        return classOf[pixel];
    }

    /** The pixels of a class, ascending. */
    public int[] ofClass(int label) {
        return IntStream.range(0, size()).filter(i -> classOf[i] == label).toArray();
    }

    /** The pixels of each polygon or point, ascending. */
    public List<int[]> groups() {
        return groups;
    }

    /** How many groups have the class of a pixel. */
    int groupsLike(int pixel) {
        return groupsOfClass[classOf[pixel]];
    }

    /** The groups that can be left out and still leave their class a label. */
    public List<int[]> testableGroups() {
        return groups.stream()
                .filter(group -> groupsOfClass[classOf[group[0]]] > 1)
                .toList();
    }

    /** The share of the pixels that are not alone in their group. */
    public double inPolygons() {
        return 1 - groups.stream().filter(group -> group.length == 1).count() / (double) size();
    }

    /** The share of a class among some pixels. */
    public double share(int label, int[] pixels) {
        return Arrays.stream(pixels).filter(i -> classOf[i] == label).count() / (double) pixels.length;
    }

    /** For each of some pixels, 1 if it has the class and else 0, less the mean of that. */
    public double[] centredIndicator(int label, int[] pixels) {
        double share = share(label, pixels);
        return Arrays.stream(pixels)
                .mapToDouble(i -> (classOf[i] == label ? 1 : 0) - share)
                .toArray();
    }
}

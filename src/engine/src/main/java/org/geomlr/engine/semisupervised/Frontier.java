package org.geomlr.engine.semisupervised;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.select.Candidate;

/** The pixels that could be recruited next, each with the classes of those of its four neighbours that are in use. */
record Frontier(SortedMap<Pixel, BitSet> touched) {
    List<Pixel> pixels() {
        return List.copyOf(touched.keySet());
    }

    /** Whether a candidate's likeliest class is one that it touches. Without this check, errors spread. */
    boolean confirms(Candidate candidate) {
        BitSet classes = touched.get(candidate.pixel());
        return classes != null && classes.get(candidate.likeliest());
    }
}

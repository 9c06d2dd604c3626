package org.geomlr.engine.semisupervised;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.spatial.SpatialPrior;

/** The E-step of EM with belief propagation (Li, Bioucas-Dias and Plaza, 2010), run in small windows around the pixels. */
final class Marginals extends PseudoLabeler {
    private static final int CELL = 64;
    private static final int MARGIN = 8;

    private final SpatialPrior prior;
    private final Criterion criterion;

    Marginals(SpatialPrior prior, Criterion criterion) {
        this.prior = prior;
        this.criterion = criterion;
    }

    @Override
    List<Candidate> recruit(Round round, int more) {
        Frontier frontier = round.frontier();
        List<Pixel> kept = round.recruits().stream().map(Candidate::pixel).toList();
        Map<Pixel, Candidate> marginals = marginals(
                round, Stream.concat(kept.stream(), frontier.pixels().stream()).toList());
        List<Candidate> pool = frontier.pixels().stream()
                .map(marginals::get)
                .filter(frontier::confirms)
                .toList();
        return Stream.concat(kept.stream().map(marginals::get), round.pick(criterion, pool, more).stream())
                .toList();
    }

    private Map<Pixel, Candidate> marginals(Round round, List<Pixel> pixels) {
        List<List<Pixel>> cells = new ArrayList<>(pixels.stream()
                .collect(Collectors.groupingBy(
                        pixel -> new Pixel(pixel.x() / CELL, pixel.y() / CELL), TreeMap::new, Collectors.toList()))
                .values());
        Map<Pixel, Candidate> marginals = new HashMap<>();
        round.workers().stream(
                "propagating beliefs",
                cells.size(),
                cell -> inCell(round, cells.get(cell)),
                found -> found.forEach(candidate -> marginals.put(candidate.pixel(), candidate)));
        return marginals;
    }

    private List<Candidate> inCell(Round round, List<Pixel> pixels) {
        Image image = round.spectra().image();
        Window window = Spectra.around(pixels).grow(MARGIN, image.bounds());
        Tile probabilities = round.learner().classifier().probabilities(image, window);
        Tile beliefs = prior.segment(probabilities, round.training().samples()).beliefs();
        return pixels.stream()
                .map(pixel -> new Candidate(pixel, beliefs.pixel(window.index(pixel.x(), pixel.y()))))
                .toList();
    }
}

package org.geomlr.engine.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.filter.EdgeFilter;
import org.geomlr.engine.filter.HalfGrid;
import org.geomlr.engine.filter.Links;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.ImageRows;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Planes;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.settings.Names;

/** Computes the views of an image. It holds the statistics of the scene that it was fitted to, and needs no label. */
public final class ViewExtractor {
    /** Takes the own views of a window's rows from the top, counted from its first. The next row overwrites them. */
    @FunctionalInterface
    public interface OwnViews {
        void accept(int y, Points row, boolean[] valid);
    }

    // What a new model gets, and then stores. Radii are in cells.
    private static final int MARGIN = 20;
    private static final int EDGE_COMPONENTS = 12;
    private static final EdgeFilter NEAR = new EdgeFilter(4, 0, 10, 4, 1);
    private static final EdgeFilter FIELD = new EdgeFilter(96, 1, 30, 4, 1);
    private static final EdgeFilter MIXTURE = new EdgeFilter(24, 1, 1, 2, 1);

    /** A map's tiles are widened by about this much for the spatial prior, and a label is to see as far as they do. */
    private static final int LABEL_MARGIN = 12;

    private final Reduction reduction;
    private final Clusters clusters;
    private final Texture texture;
    private final Map<View, EdgeFilter> filters;
    private final int edgeComponents;
    private final int margin;

    private ViewExtractor(
            Reduction reduction,
            Clusters clusters,
            Texture texture,
            Map<View, EdgeFilter> filters,
            int edgeComponents,
            int margin) {
        this.reduction = reduction;
        this.clusters = clusters;
        this.texture = texture;
        this.filters = new EnumMap<>(filters);
        this.edgeComponents = edgeComponents;
        this.margin = margin;
    }

    static ViewExtractor fit(SceneSample sample, List<PatchStrip> strips, Workers workers) {
        Reduction reduction = Reduction.fit(sample, workers);
        List<CellMeans> patches = workers.map("Measuring the image", strips.size(), s -> {
            HalfGrid grid = new HalfGrid(strips.get(s).bounds());
            CellMeans cells = new CellMeans(grid, reduction.denoised().size(), Texture.COMPONENTS, grid.freshPlanes());
            read(reduction, strips.get(s), Set.of(), cells, (y, row, valid) -> {});
            return cells;
        });
        Map<Float, List<Links>> contrasts = new HashMap<>();
        Map<View, EdgeFilter> filters =
                new EnumMap<>(Map.of(View.NEAR, NEAR, View.FIELD, FIELD, View.MIXTURE, MIXTURE));
        filters.replaceAll((view, filter) -> filter.fittedTo(contrasts.computeIfAbsent(
                filter.guide(),
                guide -> patches.stream()
                        .map(cells -> contrasts(
                                cells, EDGE_COMPONENTS, guide, cells.grid().freshPlanes()))
                        .toList())));
        List<Points> rows = new ArrayList<>();
        for (CellMeans cells : patches) {
            for (int y = 0; y < cells.valid().length; y++) {
                rows.add(Points.row(
                                Map.of(View.NEAR, cells.components()),
                                y,
                                cells.grid().width())
                        .select(SceneSample.indicesOf(cells.valid()[y])));
            }
        }
        Clusters clusters = Clusters.fit(Points.join(rows).in(View.NEAR));
        return new ViewExtractor(reduction, clusters, Texture.fit(patches), filters, EDGE_COMPONENTS, MARGIN);
    }

    public static ViewExtractor restore(State state) {
        Reduction reduction = Reduction.restore(state);
        Map<View, EdgeFilter> filters = new EnumMap<>(View.class);
        for (View view : List.of(View.NEAR, View.FIELD, View.MIXTURE)) {
            filters.put(view, EdgeFilter.restore(state.child(Names.of(view))));
        }
        return new ViewExtractor(
                reduction,
                Clusters.restore(state.child("clusters"), reduction.denoised().size()),
                Texture.restore(state.child("texture")),
                filters,
                state.integer("edge_components", 1, 1000),
                state.integer("margin", 1, Tiling.SIDE));
    }

    public State state() {
        State state = reduction
                .state()
                .with("clusters", clusters.state())
                .with("texture", texture.state())
                .with("edge_components", edgeComponents)
                .with("margin", margin);
        for (var filter : filters.entrySet()) {
            state = state.with(Names.of(filter.getKey()), filter.getValue().state());
        }
        return state;
    }

    public int bands() {
        return reduction.channels().bands();
    }

    /** Pixels further away than this hardly change a view. */
    public int margin() {
        return margin;
    }

    /**
     * The distance between two columns of denoised components, such as those of {@link View#NEAR}. Three quarters of the
     * scene's neighbouring cells are less than 1 apart.
     */
    public double contrast(float[][] first, int i, float[][] second, int j) {
        double sum = 0;
        for (int c = 0; c < Math.min(edgeComponents, first.length); c++) {
            double difference = first[c][i] - second[c][j];
            sum += difference * difference;
        }
        return Math.sqrt(sum) / Objects.requireNonNull(filters.get(View.NEAR)).edge();
    }

    public int components(View view) {
        return switch (view) {
            case SPECTRUM -> reduction.spectrum().size();
            case SHAPE -> reduction.shape().size();
            case NEAR, FIELD -> reduction.denoised().size();
            case TEXTURE -> 1;
            case MIXTURE -> clusters.size();
        };
    }

    /** The indices of the spectra, one row each, that lie outside the range which the scene's sample showed. */
    int[] outliers(float[][] spectra) {
        float[][] channels = reduction.channels().apply(FloatMatrices.transpose(spectra), spectra.length);
        return IntStream.range(0, spectra.length)
                .filter(i -> reduction.tails().exceeds(channels, i))
                .toArray();
    }

    /** Of the wanted views, hands on the own ones of the grid's pixels, and returns the others in planes of the pool. */
    public WideViews extract(Image image, HalfGrid grid, Set<View> wanted, OwnViews own, PlanePool pool) {
        boolean textured = wanted.contains(View.TEXTURE);
        CellMeans cells = new CellMeans(grid, reduction.denoised().size(), textured ? texture.components() : 0, pool);
        read(reduction, image, wanted, cells, own);
        Map<View, float[][][]> views = new EnumMap<>(View.class);
        Map<Float, Links> contrasts = new HashMap<>();
        // The last works on the components themselves.
        for (View view : List.of(View.MIXTURE, View.FIELD, View.NEAR)) {
            if (wanted.contains(view)) {
                EdgeFilter filter = Objects.requireNonNull(filters.get(view));
                Links links = contrasts.computeIfAbsent(
                        filter.guide(), guide -> contrasts(cells, edgeComponents, guide, pool));
                float[][][] planes =
                        switch (view) {
                            case MIXTURE -> clusters.shares(cells.components(), pool);
                            case FIELD -> pool.copy(cells.components());
                            default -> cells.components();
                        };
                filter.smooth(planes, links, cells.valid(), pool);
                views.put(view, view == View.MIXTURE ? roots(planes) : planes);
            }
        }
        if (textured) {
            views.put(View.TEXTURE, texture.of(cells));
        }
        return new WideViews(grid, views, cells.valid());
    }

    /** All views of some pixels of a window, in their order. */
    public Points at(Image image, Window window, List<Pixel> pixels) {
        HalfGrid grid = HalfGrid.around(window, margin + LABEL_MARGIN, image.bounds());
        Map<Integer, List<Integer>> byRow = IntStream.range(0, pixels.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> pixels.get(i).y() - grid.window().y()));
        PointCollector collector = new PointCollector(y -> byRow.getOrDefault(y, List.of()).stream()
                .mapToInt(i -> pixels.get(i).x() - grid.window().x())
                .toArray());
        WideViews wide = extract(image, grid, EnumSet.allOf(View.class), collector, grid.freshPlanes());
        List<Points> rows = new ArrayList<>();
        int[] places = new int[pixels.size()];
        int place = 0;
        for (var row : byRow.entrySet()) {
            rows.add(collector.row(row.getKey(), wide));
            for (int i : row.getValue()) {
                places[i] = place++;
            }
        }
        return Points.join(rows).select(places);
    }

    /** The views of some pixels that have no neighbours, but for the texture. Uses up the bands. */
    public Points alone(float[][] bands, int n) {
        float[][] components = new float[reduction.denoised().size()][n];
        Map<View, float[][]> views = new EnumMap<>(reduction.new Row(n, EnumSet.allOf(View.class))
                .reduce(bands, components)
                .views());
        float[][][] planes =
                Arrays.stream(components).map(row -> new float[][] {row}).toArray(float[][][]::new);
        views.put(View.NEAR, components);
        views.put(View.FIELD, components);
        views.put(View.MIXTURE, Planes.row(roots(clusters.shares(planes, new PlanePool(1, n))), 0));
        return new Points(views, n);
    }

    private static void read(Reduction reduction, Image image, Set<View> wanted, CellMeans cells, OwnViews own) {
        Window window = cells.grid().window();
        Reduction.Row row = reduction.new Row(window.width(), wanted);
        ImageRows.read(image, window, (y, bands, valid) -> {
            own.accept(y, row.reduce(bands, cells.row(y)), valid);
            cells.add(y, valid);
        });
    }

    /** The later components would add more noise than edges. */
    private static Links contrasts(CellMeans cells, int components, float guide, PlanePool pool) {
        return EdgeFilter.contrasts(Planes.leading(cells.components(), components), cells.valid(), guide, pool);
    }

    /** The distance between the roots of shares is Hellinger's. */
    private static float[][][] roots(float[][][] shares) {
        for (float[][] plane : shares) {
            for (float[] row : plane) {
                Rows.rootOfMagnitude(row);
            }
        }
        return shares;
    }
}

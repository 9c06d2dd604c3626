package org.geomlr.geo.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.geo.Fixtures.describe;
import static org.geomlr.geo.Fixtures.legend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;

/** Classes between several sources of labels, a class table and a map. */
class ClassIdentityTest {
    private static final Grid GRID = Grid.plain(4, 2);

    private final Context context = Context.quiet();

    /** A header and rows of comma-separated values. */
    private static Layer file(String name, String header, String... rows) {
        List<Field> fields = Arrays.stream(header.split(",", -1))
                .filter(f -> !f.isEmpty())
                .map(Field::text)
                .toList();
        return new Layer(
                new Schema(name, null, Schema.Shape.POINT, fields),
                Arrays.stream(rows)
                        .map(row -> Feature.of(0, Fixtures.wkt("POINT (0.5 0.5)"), (Object[]) row.split(",", -1)))
                        .toList());
    }

    private static Labels labels(Layer... layers) {
        return new Labels(List.of(layers), List.of(), null, Legend.EMPTY);
    }

    private String classes(Labels labels) {
        return describe(new LabelGrid(labels, GRID, context).legend());
    }

    private String classes(Layer reference, Legend map) {
        return describe(new LabelGrid(labels(reference), map, GRID, context).legend());
    }

    private List<String> warnings() {
        return context.told().stream()
                .filter(n -> n.level() == Notice.Level.WARNING)
                .map(Notice::toString)
                .toList();
    }

    @Test
    void filesWithOnlyRunningOrDefaultIdsAreAClassEach() {
        Labels labels = labels(
                file("in/forest.shp", "id", "1", "2", "3"),
                file("C:\\in\\water.shp", "Id,Shape_Area", "0,15", "0,15", "0,17"),
                file("project.gpkg:bare soil", "", "", ""),
                file("road.kml", "name", "Path 1", "Path 2"));
        assertThat(classes(labels)).isEqualTo("1 bare soil, 2 forest, 3 road, 4 water");
        assertThat(context.notices()).singleElement().asString().contains("named after the file");
    }

    @Test
    void aCodeThatTellsTheFilesApartIsKept() {
        assertThat(classes(labels(file("a.shp", "id", "7", "7"), file("b.shp", "id", "9"))))
                .isEqualTo("7 7, 9 9");
        assertThat(classes(labels(file("a.shp", "Id", "0", "0"), file("b.shp", "Id", "0"))))
                .isEqualTo("1 a, 2 b");
        assertThat(classes(labels(file("a.shp", "id", "7"), file("b.shp", "id", "9"))
                        .withField("file")))
                .isEqualTo("1 a, 2 b");
    }

    @Test
    void answersInCodesMeanTheMapsClassesAndNewOnesComeLast() {
        Layer answers = file("answers", "rank,best,class", "1,forest,2", "2,forest,burnt", "3,water,Forest");
        LabelGrid grid = new LabelGrid(labels(answers, file("labels", "class", "water", "forest")), GRID, context);
        assertThat(describe(grid.legend())).isEqualTo("1 forest, 2 water, 3 burnt");
        assertThat(grid.features()).extracting(LabelledFeature::code).containsExactly(2, 3, 1, 2, 1);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void bareNumbersBesideNamesAreDoubted() {
        classes(labels(file("a", "class", "water", "forest"), file("b", "class", "1", "2")));
        assertThat(warnings()).singleElement().asString().contains("forest is 3", "--classes");
    }

    @Test
    void filesThatNumberTheirNamesOtherwiseAreMatchedByName() {
        Labels labels = labels(
                file("a", "class,name", "1,forest", "2,open_water"),
                file("b", "class,name", "1,Open water", "2,sand", "3,forest"));
        LabelGrid grid = new LabelGrid(labels, GRID, context);
        assertThat(describe(grid.legend())).isEqualTo("1 forest, 2 open_water, 3 sand");
        assertThat(grid.features()).extracting(LabelledFeature::code).containsExactly(1, 2, 2, 3, 1);
    }

    @Test
    void aReferenceTakesTheMapsCodesByName() {
        Legend map = legend(1, "forest", 2, "water");
        assertThat(classes(file("r", "class,name", "1,water", "2,forest"), map)).isEqualTo("1 forest, 2 water");
        assertThat(warnings()).isEmpty();
        assertThat(classes(file("r", "class,name", "1,forest", "2,sand"), map)).isEqualTo("1 forest, 3 sand");
        assertThat(classes(file("r", "class,name", "1,Wald", "2,Wasser"), map)).isEqualTo("1 forest, 2 water");
        assertThat(warnings()).last().asString().contains("matched by code");
    }

    @Test
    void aTableRenamesByCode() {
        Labels labels =
                labels(file("a", "class,name", "1,forest", "2,water")).withClasses(legend(1, "forest", 2, "lake"));
        assertThat(classes(labels)).isEqualTo("1 forest, 2 lake");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void whatAMapSaidNeverNamesAnAnswer() {
        Layer sample = file("sample", "rank,map_code,map_name,class", "1,1,forest,2", "2,2,water,1");
        LabelGrid grid = new LabelGrid(labels(sample), legend(1, "forest", 2, "water"), GRID, context);
        assertThat(grid.features()).extracting(LabelledFeature::code).containsExactly(2, 1);
    }

    @Test
    void theTruthOfCheckPointsIsTakenAndMinusOneIsNotCheckedYet() {
        assertThat(classes(labels(file("a", "Classified,GrndTruth", "1,3", "2,4", "2,-1"))))
                .isEqualTo("3 3, 4 4");
        assertThat(classes(labels(file("a", "class", "-1", "1")))).isEqualTo("1 1, 2 -1");
        assertThat(classes(labels(file("a", "class", "a", "b", "Unknown")).withNoData("unknown")))
                .isEqualTo("1 a, 2 b");
    }

    @Test
    void aCodeAndItsNameAreOneCandidate() {
        Layer arcgis = file("a", "Classname,Classvalue,RED,Count", "Water,10,0,5", "Forest,40,9,7", "Water,10,0,8");
        assertThat(classes(labels(arcgis))).isEqualTo("10 Water, 40 Forest");
    }

    @Test
    void runningNumbersInNamesOfFeaturesAreNoClasses() {
        assertThat(classes(labels(file("a", "name", "forest 1", "forest 2", "water_1", "water (2)"))))
                .isEqualTo("1 forest, 2 water");
        assertThat(warnings()).isEmpty();
        classes(labels(file("a", "name", "Polygon 1", "Polygon 2", "Polygon 3")));
        assertThat(warnings()).singleElement().asString().contains("a class of its own");
    }

    @Test
    void slipsOfTheKeyboardAreOneClass() {
        assertThat(classes(
                        labels(file("a", "class", "bare soil", "bare soil", "Bare_soil.", "ｂａｒｅ  soil", "?", "n/a"))))
                .isEqualTo("1 bare soil");
    }

    @Test
    void aRareNearSpellingIsDoubtedButAMarkIsNot() {
        classes(labels(
                file("a", "class", "forest", "forest", "forest", "forrest", "crop A", "crop A", "crop A", "crop B")));
        assertThat(warnings()).singleElement().asString().contains("\"forrest\"");
    }

    @Property(seed = "1", tries = 50)
    void anyNumberingOfTheSameNamesGivesEachFeatureItsName(@ForAll long seed) {
        Random random = new Random(seed);
        Layer[] layers = new Layer[3];
        for (int i = 0; i < layers.length; i++) {
            List<String> names = new ArrayList<>(List.of("ice", "sand", "oak", "town", "lake"));
            Collections.shuffle(names, random);
            layers[i] = file(
                    "f" + i,
                    "class,name",
                    IntStream.rangeClosed(1, 2 + random.nextInt(4))
                            .mapToObj(code -> code + "," + names.get(code - 1))
                            .toArray(String[]::new));
        }
        LabelGrid grid = new LabelGrid(labels(layers), GRID, Context.quiet());
        assertThat(grid.legend().classes()).extracting(MapClass::name).doesNotHaveDuplicates();
        assertThat(grid.features())
                .allSatisfy(f -> assertThat(
                                grid.legend().byCode(f.code()).orElseThrow().name())
                        .isEqualTo(f.feature().values().get(1)));
    }
}

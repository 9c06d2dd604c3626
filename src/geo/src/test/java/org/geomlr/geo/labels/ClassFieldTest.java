package org.geomlr.geo.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;

class ClassFieldTest {
    private final Context context = Context.quiet();

    /** A header and rows of comma-separated values. */
    private static Layer table(String header, String... rows) {
        List<Field> fields =
                Arrays.stream(header.split(",", -1)).map(Field::text).toList();
        return new Layer(
                new Schema("labels", null, Schema.Shape.POINT, fields),
                Arrays.stream(rows)
                        .map(row -> Feature.of(0, Fixtures.wkt("POINT (0 0)"), (Object[]) row.split(",", -1)))
                        .toList());
    }

    @Test
    void aFieldIsFoundInAnyCase() {
        assertThat(ClassField.choose(table("id,Cover", "1,a"), "COVER", context).name())
                .isEqualTo("Cover");
    }

    @Test
    void theOnePlausibleFieldIsTakenWithANotice() {
        assertThat(ClassField.choose(table("id,year,crop", "1,2020,rye", "2,2020,oats", "3,2020,rye"), null, context)
                        .name())
                .isEqualTo("crop");
        assertThat(context.notices()).singleElement().asString().contains("\"crop\"");
    }

    @Test
    void theCropOfASurveyCountsForMoreThanWhoSawIt() {
        assertThat(ClassField.choose(table("crop,sampler", "rye,a", "oats,a", "rye,b", "oats,b"), null, context)
                        .name())
                .isEqualTo("crop");
    }

    @Test
    void severalCandidatesAreListed() {
        assertThatThrownBy(() -> ClassField.choose(table("level_1,level_2", "a,x", "b,y", "b,z"), null, context))
                .hasMessageContaining("level_1 (2 values), level_2 (3 values)");
    }

    @Test
    void answeredSuggestionsServeWhateverTheFieldOfTheOtherLabels() {
        assertThat(ClassField.choose(table("rank,class", "1,a"), "cover", context)
                        .name())
                .isEqualTo("class");
        assertThatThrownBy(() -> ClassField.choose(table("id,class", "1,a"), "cover", context))
                .hasMessageContaining("no field \"cover\"");
    }

    @Test
    void aCodeWithTwoNamesStaysOneClassWithANotice() {
        ClassField field =
                ClassField.choose(table("code,name", "1,forest", "1,wood", "2,water", "2,Water"), "code", context);
        assertThat(field.namesOfCodes(context)).isEqualTo(Map.of(1, "forest / wood", 2, "Water"));
        assertThat(context.notices()).singleElement().asString().contains("Class 1 has several names");
    }

    @Test
    void namesOfPlacesAreNotNamesOfClasses() {
        ClassField field =
                ClassField.choose(table("code,name", "1,north", "1,south", "2,east", "2,west"), "code", context);
        assertThat(field.namesOfCodes(context)).isEmpty();
    }
}

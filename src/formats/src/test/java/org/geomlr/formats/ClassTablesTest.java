package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassTablesTest {
    @TempDir
    Path folder;

    private Legend read(String text) throws IOException {
        return ClassTables.read(Files.writeString(folder.resolve("classes.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code,name,color\n1,Forêt,#008800\n10,Water,",
                "Legend\r\n\r\nColour;Class;Value\r\n;Water;10,0\r\n008800;Forêt;1\r\n;;\r\n",
                "class,label,R,G,B\n1,Forêt,0,136,0\n10,Water",
                "id\tname\trgb\n1\tForêt\t0, 136, 0\n10\tWater\n10\twater",
                "code,name,hex\n01,Forêt,#080\n10,Water"
            })
    void resavingsReadAlike(String text) throws IOException {
        assertThat(read(text).classes())
                .containsExactly(new MapClass(1, "Forêt", 0x008800), new MapClass(10, "Water", MapClass.NO_COLOR));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,a/1,b | Give each code one name",
                "1,a,#000/1,a,#fff | another colour",
                "1.5,a | not a whole number",
                "65536,a | from 0 to 65535",
                "1,a,8000 | #rrggbb",
                "'' | lists no classes"
            })
    void faultsAreNamed(String rows, String words) {
        assertThatThrownBy(() -> read("code,name,color\n" + rows.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("classes.csv", words);
    }

    @Test
    void aTableWithoutNamesIsPointedOut() throws IOException {
        List<String> notices = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("a.csv"), "code,nom,color\n1,Forêt,#008800");
        assertThat(ClassTables.read(file, null, notices::add).classes())
                .containsExactly(new MapClass(1, "1", 0x008800));
        assertThat(notices).singleElement().asString().contains("no column called name");
    }

    @Test
    void aWrittenTableIsSafeAndReadsBack() throws IOException {
        Path file = folder.resolve("areas.csv");
        ClassTables.writeCsv(
                file,
                List.of("code", "name", "area"),
                List.of(List.of(1, "=1+1", -2.5e7), Arrays.asList(2, "é,", Double.NaN)));
        assertThat(Files.readString(file)).isEqualTo("\uFEFFcode,name,area\n1,'=1+1,-25000000\n2,\"é,\",\n");
        assertThat(ClassTables.read(file).classes()).extracting(MapClass::name).containsExactly("=1+1", "é,");
    }
}

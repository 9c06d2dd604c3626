package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.geoJson;
import static org.geomlr.process.Fixtures.points;
import static org.geomlr.process.GeoServerClient.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** A workspace with the layers that the manual's requests name, which is made before the tests and removed after. */
abstract class PublishedScene {
    private static final String ZIP = "application/zip";

    static GeoServerClient server;
    static String workspace;
    static String rest;

    @BeforeAll
    static void makeTheWorkspace() throws Exception {
        String login = System.getProperty("geomlr.geoserver.login");
        assertThat(login).as("-Dgeomlr.geoserver.login=USER:PASSWORD").isNotNull();
        workspace = "geomlr" + Long.toHexString(System.currentTimeMillis());
        rest = "/rest/workspaces/" + workspace;
        server = new GeoServerClient(System.getProperty("geomlr.geoserver"), login, workspace);
        server.send(
                "POST", "/rest/workspaces", "text/xml", bytes("<workspace><name>" + workspace + "</name></workspace>"));
        publish("image", Files.readAllBytes(IMAGE));
        server.send("POST", rest + "/datastores", "text/xml", bytes("""
                <dataStore><name>layers</name><type>Directory of spatial files (shapefiles)</type>
                <connectionParameters><entry key="url">file:data/%s</entry></connectionParameters></dataStore>
                """.formatted(workspace)));
        server.publish("training", geoJson(points(3)));
        server.publish("validation", geoJson(points(7)));
    }

    @AfterAll
    static void removeTheWorkspace() throws Exception {
        if (server != null) {
            server.send("DELETE", rest + "?recurse=true", "text/plain", new byte[0]);
            server.send("DELETE", "/rest/resource/data/" + workspace, "text/plain", new byte[0]);
        }
    }

    static void publish(String name, byte[] tiff) throws Exception {
        server.send("PUT", rest + "/coveragestores/" + name + "/file.geotiff?coverageName=" + name, "image/tiff", tiff);
    }

    /** A mosaic with a time dimension, from the GeoTIFFs of 1 May and 1 August 2024. */
    static void publishDates(String name, byte[] may, byte[] august) throws Exception {
        Map<String, byte[]> files = Map.of(
                "on_20240501.tif",
                may,
                "on_20240801.tif",
                august,
                "timeregex.properties",
                bytes("regex=[0-9]{8}\n"),
                "indexer.properties",
                bytes("""
                        TimeAttribute=time
                        Schema=*the_geom:Polygon,location:String,time:java.util.Date
                        PropertyCollectors=TimestampFileNameExtractorSPI[timeregex](time)
                        """));
        String store = rest + "/coveragestores/" + name;
        server.send("PUT", store + "/file.imagemosaic", ZIP, zip(files));
        server.send("PUT", store + "/coverages/" + name, "text/xml", bytes("""
                <coverage><enabled>true</enabled><metadata><entry key="time"><dimensionInfo><enabled>true</enabled>
                <presentation>LIST</presentation><units>ISO8601</units>
                <defaultValue><strategy>MAXIMUM</strategy></defaultValue></dimensionInfo></entry></metadata></coverage>
                """));
    }

    static void addDate(String name, String date, byte[] tiff) throws Exception {
        server.send(
                "POST",
                rest + "/coveragestores/" + name + "/file.imagemosaic",
                ZIP,
                zip(Map.of("on_" + date + ".tif", tiff)));
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}

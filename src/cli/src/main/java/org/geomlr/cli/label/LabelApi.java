package org.geomlr.cli.label;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geomlr.cli.label.http.Assets;
import org.geomlr.cli.label.http.Reply;
import org.geomlr.cli.label.http.Request;
import org.geomlr.cli.label.learn.Exporter;
import org.geomlr.cli.label.learn.LearntModel;
import org.geomlr.cli.label.learn.Project;
import org.geomlr.cli.label.learn.Retrainer;
import org.geomlr.cli.label.store.Edit;
import org.geomlr.cli.label.store.LabelBook;
import org.geomlr.cli.label.store.LabelEditor;
import org.geomlr.cli.label.store.Shapes;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.ImageTiles;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.cli.label.tiles.TileView;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.suggest.QuestionLayers;

/** The routes of the labelling page. It owns the background work, which ends when it is closed. */
public final class LabelApi implements AutoCloseable {
    /** How long a page's request for news is held. It is also how soon another program's edit shows. */
    private static final Duration NEWS_WAIT = Duration.ofSeconds(5);

    private final String id = UUID.randomUUID().toString();
    private final Changes changes = new Changes();
    private final Scene scene;
    private final ImageTiles pictures;
    private final Retrainer retrainer;
    private final Exporter exporter;
    private final Session session;
    private final JsonObject setup;

    /** The page also shows the notices from opening the image and the labels. */
    public LabelApi(Project project, Trainer trainer, LabelBook book, List<String> notices) {
        scene = trainer.scene();
        pictures = new ImageTiles(scene);
        retrainer = new Retrainer(project, trainer, changes::add);
        exporter = new Exporter(project, changes::add);
        session = new Session(book, retrainer, changes);
        Path file = book.file().toAbsolutePath().normalize();
        setup = JsonObject.EMPTY
                .with("session", id)
                .with("image", PageJson.image(scene))
                .with("start", PageJson.start(session.now().snapshot(), scene.bounds()))
                .with("folder", String.valueOf(file.getParent()))
                .with("labelFile", String.valueOf(file.getFileName()))
                .with("notices", notices);
    }

    public Reply answer(Request request) {
        if (!request.path().startsWith("/api/") || request.path().equals("/api/setup")) {
            return page(request.path());
        }
        // A page that outlived its server must not write to whatever file the next one has open.
        if (!id.equals(request.query().get("session"))) {
            return Reply.error(410, "geomlr has been restarted. Reload this page.");
        }
        return switch (request.method() + " " + request.path().substring("/api/".length())) {
            case "GET state" -> news(request.integer("seen"));
            case "GET labels" -> Reply.json(PageJson.labels(session.now().snapshot()));
            case "GET pixel" -> details(pixel(request));
            case "GET close-up" -> Reply.png(pictures.closeUp(bands(request), pixel(request)));
            case "GET image" -> Reply.png(pictures.tile(bands(request), view(request)));
            case "GET map" -> overlay(tiles -> tiles.map(view(request)));
            case "GET confidence" -> overlay(tiles -> tiles.confidence(view(request)));
            case "GET unfamiliar" -> overlay(tiles -> tiles.unfamiliar(view(request)));
            case "GET report" -> report();
            case "POST export" -> export(request.json());
            case "POST edit" -> {
                JsonObject order = request.json();
                catchUp(order);
                JsonObject done = PageJson.action(edit(order));
                yield Reply.json(done.with("state", state()));
            }
            default -> notFound();
        };
    }

    @Override
    public void close() {
        exporter.close();
        retrainer.close();
    }

    private Reply page(String path) {
        return path.equals("/api/setup") ? Reply.json(setup) : Assets.find(path).orElseGet(LabelApi::notFound);
    }

    /** The page names a label by its id, which another program may since have given to another. */
    private void catchUp(JsonObject order) {
        Snapshot shown = session.now().snapshot();
        session.refresh();
        if (order.has("id")) {
            long label = order.longInteger("id");
            if (!session.now().snapshot().label(label).equals(shown.label(label))) {
                throw new InputException("Another program has just changed that label. Select it again.");
            }
        }
    }

    private Session.Action edit(JsonObject order) {
        return switch (order.text("action")) {
            case "add-class" -> edit(book -> book.addClass(order.text("name")));
            case "rename-class" -> edit(book -> book.renameClass(order.integer("code"), order.text("name")));
            case "remove-class" -> edit(book -> book.removeClass(order.integer("code")));
            case "point" -> edit(book -> book.addPoint(usable(order), order.integer("code")));
            case "polygon" ->
                edit(book -> book.add(Shapes.polygon(order.doubles("xy"), scene.bounds()), order.integer("code")));
            case "relabel" -> edit(book -> book.relabel(order.longInteger("id"), order.integer("code")));
            case "delete" -> edit(book -> book.remove(order.longInteger("id")));
            case "answer" -> session.edit(book -> book.addPoint(usable(order), order.integer("code")), usable(order));
            case "answer-patch" -> answerPatch(usable(order), order.integer("code"));
            case "skip" -> session.edit(book -> book.skip(usable(order)), usable(order));
            case "undo" -> session.undo();
            default -> throw new InputException("There is no action \"" + order.text("action") + "\".");
        };
    }

    private Session.Action edit(Function<LabelEditor, Edit> change) {
        return session.edit(change, null);
    }

    private Session.Action answerPatch(Pixel pixel, int code) {
        List<Pixel> patch = patch(pixel);
        return session.edit(
                book -> patch.size() == 1 ? book.addPoint(pixel, code) : book.add(QuestionLayers.outline(patch), code),
                pixel);
    }

    /** It leaves out what has a label. A pixel that has one stands alone. */
    private List<Pixel> patch(Pixel pixel) {
        Snapshot snapshot = session.now().snapshot();
        return snapshot.isLabelled(pixel)
                ? List.of(pixel)
                : retrainer.patch(pixel).stream()
                        .filter(other -> !snapshot.isLabelled(other))
                        .toList();
    }

    private Reply news(long seen) {
        if (seen < 0 || seen == changes.count()) {
            session.refresh();
        }
        changes.await(seen, NEWS_WAIT);
        return Reply.json(state());
    }

    private JsonObject state() {
        // Counted first: a change that slips in below is then sent again, rather than never.
        long count = changes.count();
        return PageJson.session(session.now())
                .with("count", count)
                .with("learning", PageJson.learning(retrainer.status()))
                .with("export", PageJson.export(exporter.status()));
    }

    private Reply details(Pixel pixel) {
        return Reply.json(
                PageJson.details(spectrum(pixel), pixel, retrainer.status().learntModel())
                        .with("patch", PageJson.patch(patch(pixel))));
    }

    private Reply overlay(Function<MapTiles, byte[]> draw) {
        LearntModel learntModel = retrainer.status().learntModel();
        return Reply.png(learntModel == null ? new Picture(1, 1, new int[1]).png() : draw.apply(learntModel.tiles()));
    }

    private Reply export(JsonObject order) {
        List<Path> inTheWay = order.flag("replace") ? List.of() : exporter.inTheWay(order.text("name"));
        if (inTheWay.isEmpty()) {
            exporter.start(order.text("name"));
        }
        return Reply.json(
                JsonObject.EMPTY.with("inTheWay", PageJson.names(inTheWay)).with("state", state()));
    }

    private Reply report() {
        return exporter.status() instanceof Exporter.Done done
                ? Reply.document(done.report())
                : Reply.error(404, "There is no report until a map has been exported.");
    }

    private Pixel usable(JsonObject order) {
        Pixel pixel = inside(order.integer("x"), order.integer("y"));
        spectrum(pixel);
        return pixel;
    }

    private float[] spectrum(Pixel pixel) {
        float[] spectrum = Spectra.at(scene, List.of(pixel))[0];
        if (spectrum.length == 0) {
            throw new InputException("The image has no data at that pixel, in one band or more. Choose another place.");
        }
        return spectrum;
    }

    private Pixel pixel(Request request) {
        return inside(request.integer("x"), request.integer("y"));
    }

    private Pixel inside(int x, int y) {
        if (!scene.bounds().contains(x, y)) {
            throw new InputException("That place is outside the image.");
        }
        return new Pixel(x, y);
    }

    private TileView view(Request request) {
        return TileView.of(scene.bounds(), request.integer("column"), request.integer("row"), request.integer("step"));
    }

    private static List<Integer> bands(Request request) {
        return Stream.of("red", "green", "blue").map(request::integer).toList();
    }

    private static Reply notFound() {
        return Reply.error(404, "There is nothing at this address.");
    }
}

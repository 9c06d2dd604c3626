package org.geomlr.spark;

import java.io.Serializable;
import org.geomlr.geo.model.Model;
import org.jspecify.annotations.Nullable;

/** A model on its way to the executors. It travels as its JSON text, and each executor reads that once. */
final class BroadcastModel implements Serializable {
    private static final long serialVersionUID = 1;

    private final String json;
    private final String name;
    private transient @Nullable Model model;

    BroadcastModel(String json, String name) {
        this.json = json;
        this.name = name;
    }

    synchronized Model get() {
        if (model == null) {
            model = Model.fromJson(json, name);
        }
        return model;
    }
}

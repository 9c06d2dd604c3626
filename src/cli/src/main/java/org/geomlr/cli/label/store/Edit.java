package org.geomlr.cli.label.store;

import java.util.function.Consumer;

/**
 * A change that has been made.
 *
 * @param summary what it did, in a few words for the user
 * @param undo takes it back, once all later changes have been
 */
public record Edit(String summary, Consumer<LabelEditor> undo) {}

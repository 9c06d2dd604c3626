package org.geomlr.formats.text;

import java.util.List;

/**
 * The content of a text file, without a byte-order mark and with its line ends as they were.
 *
 * @param notices whole sentences on what decoding had to assume
 */
public record Text(String content, List<String> notices) {}

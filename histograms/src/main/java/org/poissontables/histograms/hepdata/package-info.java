/** HEPData's tables, as YAML or CSV. Not part of the API. */
@NullMarked
package org.poissontables.histograms.hepdata;

import org.jspecify.annotations.NullMarked;

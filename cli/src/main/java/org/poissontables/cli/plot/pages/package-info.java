/** Pages of HTML that hold their own pictures. */
@NullMarked
package org.poissontables.cli.plot.pages;

import org.jspecify.annotations.NullMarked;

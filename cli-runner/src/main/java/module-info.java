/**
 * The command line. It meets equations only at run time, and exports nothing. What only {@code plot} needs is optional,
 * so that the other commands start without it.
 */
@SuppressWarnings("requires-automatic")
module dev.frobenius.cli {
    requires de.siegmar.fastcsv;
    requires dev.frobenius.api;
    requires dev.frobenius.core;
    requires static VectorGraphics2D;
    requires static java.desktop;
    requires static org.jfree.jfreechart;
    requires static org.jspecify;
}

/** The command line. It meets equations only at run time, and exports nothing. */
module dev.frobenius.cli {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires dev.frobenius.api;
    requires dev.frobenius.core;
    requires static org.jspecify;
}

/** The conformance suite that the author of an equation runs from JUnit. */
module dev.frobenius.testkit {
    requires transitive dev.frobenius.api;
    requires transitive org.junit.jupiter.api;
    requires dev.frobenius.core;

    exports dev.frobenius.testkit;
}

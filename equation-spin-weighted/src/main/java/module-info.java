/** The angular Teukolsky equation. */
module dev.frobenius.spinweighted {
    requires transitive dev.frobenius.api;

    exports dev.frobenius.spinweighted;

    provides dev.frobenius.equation.Equation with
            dev.frobenius.spinweighted.SpinWeighted;
}

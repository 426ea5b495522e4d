/** The ellipsoidal (Lamé) wave equation, in two notations. */
module dev.frobenius.lame {
    requires transitive dev.frobenius.api;

    exports dev.frobenius.lame;

    provides dev.frobenius.equation.Equation with
            dev.frobenius.lame.Ellipsoidal,
            dev.frobenius.lame.LameWave;
}

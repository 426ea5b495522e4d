/** The generalized Heun equation. */
module dev.frobenius.heun {
    requires transitive dev.frobenius.api;

    exports dev.frobenius.heun;

    provides dev.frobenius.equation.Equation with
            dev.frobenius.heun.GeneralizedHeun;
}

/** The spheroidal wave equation, in the general, prolate and oblate notations. */
module dev.frobenius.spheroidal {
    requires transitive dev.frobenius.api;

    exports dev.frobenius.spheroidal;

    provides dev.frobenius.equation.Equation with
            dev.frobenius.spheroidal.Spheroidal,
            dev.frobenius.spheroidal.Prolate,
            dev.frobenius.spheroidal.Oblate;
}

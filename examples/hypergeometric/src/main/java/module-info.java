module org.example.hypergeometric {
    requires dev.frobenius.api;

    provides dev.frobenius.equation.Equation with
            org.example.hypergeometric.Hypergeometric;
}

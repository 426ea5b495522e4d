module org.example.embedding {
    requires dev.frobenius.core;
    requires dev.frobenius.spheroidal;
}

module consumer {
    requires org.poissontables.studies;
    requires org.poissontables.tables;
}

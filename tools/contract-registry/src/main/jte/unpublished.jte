@import dev.parley.internal.text.Shell
@param String service
@template.empty(title = "Publish a first version", text = @`Publishing freezes a version's spec and the fixtures that it relies on. Do it in the build, after the tests:`, command = "parley publish " + Shell.flag("service", service) + " --version 1.0.0 --spec openapi.yaml")

@import dev.parley.internal.text.ShellQuoting
@param String service
@template.empty(title = "Publish a first version", text = @`Publishing freezes a version's spec and the fixtures that it relies on. Do it in the build, after the tests:`, command = "parley publish " + ShellQuoting.flag("service", service) + " --version 1.0.0 --spec openapi.yaml")

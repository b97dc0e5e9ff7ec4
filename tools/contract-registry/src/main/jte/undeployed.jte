@import dev.parley.internal.text.ShellQuoting
@param String environment = "production"
@template.empty(title = "Record a first deployment", text = @`Parley knows what is live where from your pipeline. After each deployment, run:`, command = "parley record-deployment --service castle-service --version 1.0.0 " + ShellQuoting.flag("environment", environment))

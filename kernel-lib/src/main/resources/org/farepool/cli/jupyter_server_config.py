"""Settings of the server that farepool lab starts. Each start writes this file again."""


def leave_out_this_machine(model, **_):
    """Keeps the kernel's versions out of a Java notebook, so that opening one changes no file."""
    metadata = model["content"].get("metadata", {}) if model.get("type") == "notebook" else {}
    if metadata.get("kernelspec", {}).get("name") == "java":
        metadata["kernelspec"]["display_name"] = "Java"
        metadata.get("language_info", {}).pop("version", None)


c.ContentsManager.pre_save_hook = leave_out_this_machine  # noqa: F821

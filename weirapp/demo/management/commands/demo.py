from typing import Any

from weirapp.core.commands import WeirCommand
from weirapp.demo.load import load_projects, new_sign_ins


class Command(WeirCommand):
    help = "Load the demo projects, and print new passwords for the demo accounts."

    def run(self, **options: Any) -> None:
        load_projects(self.progress)
        self.stdout.write("Demo sign-ins (user name, then password):")
        for username, password in new_sign_ins(self.progress):
            self.stdout.write(f"  {username:<16}{password}")

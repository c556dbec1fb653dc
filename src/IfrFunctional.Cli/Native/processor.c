// The native command is compiled for x86-64-v3. On an older processor .NET aborts before any C# runs, so this check runs first.
#include <stdio.h>
#include <unistd.h>

enum { LIMIT_REACHED = 3 };

__attribute__((constructor)) static void require_avx2(void)
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
        return;

    fputs("ifr: this build needs a processor with AVX2; install the portable one with "
          "'dotnet tool uninstall -g IfrFunctional.Cli; dotnet tool install -g IfrFunctional.Cli.any'.\n",
          stderr);
    _exit(LIMIT_REACHED);
}

# CPack runs this on the installed files, to make the documents follow Debian's policy.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(documents ${share}/doc/gustbench)

# `copyright` points to the system's copy.
file(REMOVE ${documents}/LICENSE)

execute_process(COMMAND date --utc --rfc-email --date ${CPACK_GUSTBENCH_RELEASE_DATE}
                OUTPUT_VARIABLE date COMMAND_ERROR_IS_FATAL ANY)
file(WRITE ${documents}/changelog "gustbench (${CPACK_PACKAGE_VERSION}) bookworm; urgency=medium\n\n"
     "  * Release ${CPACK_PACKAGE_VERSION}.\n\n -- ${CPACK_PACKAGE_CONTACT}  ${date}")
file(CHMOD ${documents}/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip --best --no-name ${documents}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)

